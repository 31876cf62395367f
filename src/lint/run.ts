import type { LoadOptions } from '../schema/load.js';
import { toPointer } from '../source/path.js';
import { rangeOf, type Source } from '../source/source.js';
import type { BuiltInReport, BuiltInRule } from './analysis/built-in-rule.js';
import { LintContext } from './analysis/context.js';
import type { Severity } from './analysis/rule-types.js';
import { foldReports, type RuleReport } from './fold.js';
import { readLintInput } from './read-input.js';
import type { Finding, LintOptions } from './options.js';
import { RULES } from './rules/index.js';

export interface RunOptions extends LintOptions, Pick<LoadOptions, 'url' | 'files' | 'fileOf'> {
  /** Findings that repeat are not folded into one. */
  listsEachPlace?: boolean;
}

/** A finding, with what the fixer and the editor need to know of it. */
export interface Result {
  finding: Finding;
  report: BuiltInReport;
  start: number;
  end: number;
}

/** A linted file. */
export interface LintedFile {
  source: Source;
  results: Result[];
}

type RuleSetting = Severity | 'off';

const PROFILES = ['hydroshare', 'general'];
const RULE_SETTINGS = ['off', 'warning', 'error'];

/** Whether `--fix` fixes it with no further flag. A fix that renames a key needs `--rename-keys`. */
export function isFixable({ report }: Result): boolean {
  if (report.isFixedInText) return true;
  return report.fixes?.every((fix) => 'set' in fix) ?? false;
}

function checkSettings(profile: string, settings: Record<string, RuleSetting>, rules: BuiltInRule[]): void {
  if (!PROFILES.includes(profile)) {
    throw new RangeError(`There is no profile "${profile}". Use ${PROFILES.join(' or ')}.`);
  }
  for (const [id, setting] of Object.entries(settings)) {
    if (!rules.some((rule) => rule.id === id)) throw new RangeError(`There is no rule "${id}".`);
    if (!RULE_SETTINGS.includes(setting)) {
      throw new RangeError(`The rule "${id}" must be off, warning or error, not "${setting}".`);
    }
  }
}

/** The rules that are on, each with the severity that the options give it, if any. */
export function activeRules(options: LintOptions): [BuiltInRule, Severity | undefined][] {
  const { profile = 'hydroshare', rules: settings = {}, customRules = [] } = options;
  const rules: BuiltInRule[] = [...RULES, ...customRules];
  checkSettings(profile, settings, rules);
  return rules.flatMap((rule) => {
    const setting = Object.hasOwn(settings, rule.id) ? settings[rule.id] : undefined;
    if (setting === 'off') return [];
    const isInProfile = rule.profiles?.includes(profile) ?? true;
    return setting || isInProfile ? [[rule, setting]] : [];
  });
}

function toResult(source: Source, { rule, severity, report }: RuleReport): Result {
  const { path, at, offset, message } = report;
  const { start, end } = offset === undefined ? rangeOf(source, path, at) : { start: offset, end: offset + 1 };
  const finding = { rule: rule.id, severity, message, pointer: toPointer(path), ...source.lines.positionAt(start) };
  return { finding, report, start, end };
}

function withoutRedundant(reports: RuleReport[]): RuleReport[] {
  const errors = reports.filter(({ rule, severity }) => severity === 'error' && !rule.yieldsToErrors);
  const errorPointers = new Set(errors.map(({ report }) => toPointer(report.path)));
  return reports.filter(({ rule, report }) => !rule.yieldsToErrors || !errorPointers.has(toPointer(report.path)));
}

export async function runLint(input: unknown, options: RunOptions = {}): Promise<LintedFile> {
  const { refs, url, files, fileOf, profile = 'hydroshare' } = options;
  const rules = activeRules(options);
  const source = await readLintInput(input, options.file);
  const context = new LintContext(source, profile, { refs, url, files, fileOf });
  const reports: RuleReport[] = [];
  for (const [rule, setting] of rules) {
    if (!source.exact && !rule.readsText) continue;
    for (const report of await rule.check(context)) {
      const severity = report.severity ?? setting ?? rule.severity;
      reports.push({ rule, severity, report });
    }
  }
  const distinct = withoutRedundant(reports);
  const results = (options.listsEachPlace ? distinct : foldReports(distinct)).map((found) => toResult(source, found));
  return { source, results: results.sort((a, b) => a.start - b.start) };
}
