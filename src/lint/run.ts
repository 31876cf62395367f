import type { LoadOptions } from '../schema/load.js';
import { copyJson } from '../source/copy.js';
import { InputError } from '../source/input-error.js';
import { toPointer } from '../source/path.js';
import { readSource } from '../source/read-source.js';
import { rangeOf, type Source } from '../source/source.js';
import { stringify } from '../source/stringify.js';
import { Context, type BuiltInRule, type TextReport } from './context.js';
import type { Finding, LintOptions, Severity } from './rule.js';
import { RULES } from './rules/index.js';

export interface RunOptions extends LintOptions, Pick<LoadOptions, 'url' | 'files'> {}

/** A finding, with what the fixer and the editor need to know of it. */
export interface Result {
  finding: Finding;
  report: TextReport;
  start: number;
  end: number;
}

export interface Run {
  source: Source;
  results: Result[];
}

export const PROFILES = ['hydroshare', 'general'];

/** Whether `--fix` mends it unasked. */
export function isFixable({ report }: Result): boolean {
  return Boolean(report.isMended) || (report.fixes?.every((fix) => 'set' in fix) ?? false);
}

/** The rules that are on, each with the severity that a site has given it. */
export function activeRules({
  profile = 'hydroshare',
  rules = {},
  customRules = [],
}: LintOptions): [BuiltInRule, Severity | undefined][] {
  const all: BuiltInRule[] = [...RULES, ...customRules];
  if (!PROFILES.includes(profile))
    throw new RangeError(`There is no profile "${profile}". Use ${PROFILES.join(' or ')}.`);
  for (const [id, setting] of Object.entries(rules)) {
    if (!all.some((rule) => rule.id === id)) throw new RangeError(`There is no rule "${id}".`);
    if (!['off', 'warning', 'error'].includes(setting))
      throw new RangeError(`The rule "${id}" must be off, warning or error, not "${setting}".`);
  }
  return all.flatMap((rule) => {
    const setting = Object.hasOwn(rules, rule.id) ? rules[rule.id] : undefined;
    return setting === 'off' || (!setting && rule.profiles?.includes(profile) === false) ? [] : [[rule, setting]];
  });
}

async function sourceOf(input: unknown, file: string | undefined): Promise<Source> {
  if (typeof input === 'string') return readSource(input, { file });
  if (input instanceof ArrayBuffer) return readSource(new Uint8Array(input), { file });
  if (ArrayBuffer.isView(input))
    return readSource(new Uint8Array(input.buffer, input.byteOffset, input.byteLength), { file });
  try {
    return await readSource(stringify(copyJson(input), '  '));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...(await readSource('')), parseErrors: [{ kind: 'bareWord', offset: 0, message: error.message }] };
  }
}

export async function runLint(input: unknown, options: RunOptions = {}): Promise<Run> {
  const rules = activeRules(options);
  const source = await sourceOf(input, options.file);
  const { refs, url, files, profile = 'hydroshare' } = options;
  const context = new Context(source, profile, { refs, url, files });
  const results: Result[] = [];
  for (const [rule, setting] of rules) {
    if (!source.exact && !rule.readsText) continue;
    for (const report of await rule.check(context)) {
      const { path, at, offset, message } = report;
      const { start, end } = offset === undefined ? rangeOf(source, path, at) : { start: offset, end: offset + 1 };
      const severity = report.severity ?? setting ?? rule.severity;
      results.push({
        finding: { rule: rule.id, severity, message, pointer: toPointer(path), ...source.lines.positionAt(start) },
        report,
        start,
        end,
      });
    }
  }
  // One fault gives one finding: a keyword that is refused need not be called unknown as well.
  const refused = new Set(
    results
      .filter(({ finding }) => finding.severity === 'error' && finding.rule !== 'unknown-keyword')
      .map(({ finding }) => finding.pointer),
  );
  return {
    source,
    results: results
      .filter(({ finding }) => finding.rule !== 'unknown-keyword' || !refused.has(finding.pointer))
      .sort((a, b) => a.start - b.start),
  };
}
