import { runFix } from '../lint/fix.js';
import type { Finding, LintOptions } from '../lint/options.js';
import { activeRules, isFixable, runLint, type LintedFile, type RunOptions } from '../lint/run.js';
import { readValue } from '../source/read-value.js';
import { checkEach, flagChoice, pairsOf, parseFlags, UsageError, type Command } from './command.js';
import { importFile, readBytes, urlOf } from './files.js';
import { replaceFile } from './output-file.js';
import { REF_FLAG, REF_HELP, sourcesFromFlag } from './ref-flag.js';
import { toSarif } from './sarif.js';
import { asJson, counted, located, printable } from './terminal.js';

const HELP = `Usage: schema-form lint FILE... [options]

Checks JSON Schemas, in JSON or YAML, and says where each error is and what to write instead.
"-" is standard input.

Options:
  --profile NAME      hydroshare (default): HydroShare's rules. general: any draft, without its limits
  --fix               Fix in place what can be fixed safely. For standard input, the fixed schema
                      goes to standard output and the findings to standard error
  --rename-keys       With --fix, also rename invalid keys. Stored records will not match them
  --rule ID=LEVEL     Set a rule to off, warning or error. May be repeated
  --config FILE       Options from JSON, YAML or a JavaScript module: { profile, rules, customRules }
  ${REF_HELP}
  --format FORMAT     text (default), json or sarif

Exit status: 0 no errors (warnings allowed), 1 errors found, 2 a usage error or a missing file.

Example:
  schema-form lint --fix watershed.json
`;

const FLAGS = {
  profile: { type: 'string' },
  fix: { type: 'boolean' },
  'rename-keys': { type: 'boolean' },
  rule: { type: 'string', multiple: true },
  config: { type: 'string' },
  format: { type: 'string' },
  ...REF_FLAG,
} as const;

async function configOf(file: string | undefined): Promise<LintOptions> {
  if (!file) return {};
  const isModule = /\.[cm]?js$/.test(file);
  if (!isModule) {
    const { value } = await readValue(await readBytes(file), { file });
    return value as LintOptions;
  }
  const module = await importFile(file);
  return (module.default ?? module) as LintOptions;
}

function asText(file: string, { source, results }: LintedFile, fixed: number): string {
  const errors = results.filter(({ finding }) => finding.severity === 'error').length;
  const fixable = source.syntax === 'json' ? results.filter(isFixable).length : 0;
  const summary = results.length
    ? `${counted(errors, 'error')}, ${counted(results.length - errors, 'warning')}`
    : 'no findings';
  const entries = results.map(({ finding }) =>
    located(file, source.lines, finding, `${finding.severity}: ${finding.message} [${finding.rule}]`),
  );
  const fixedNote = fixed ? `${fixed} fixed; ` : '';
  const fixableNote = fixable ? ` (${fixable} fixable with --fix)` : '';
  return `${entries.join('')}${printable(file)}: ${fixedNote}${summary}${fixableNote}\n`;
}

async function lintFile(
  file: string,
  options: RunOptions,
  fix: { renameKeys: boolean | undefined } | undefined,
): Promise<{ run: LintedFile; fixed: number }> {
  const bytes = await readBytes(file);
  const settings = { ...options, file, url: urlOf(file) };
  if (!fix) return { run: await runLint(bytes, settings), fixed: 0 };

  const { changed, text, fixed } = await runFix(bytes, { ...settings, ...fix });
  const content = changed ? text : bytes;
  if (file === '-') process.stdout.write(content);
  else if (changed) await replaceFile(file, text);
  return { run: await runLint(content, settings), fixed: fixed.length };
}

export const lint: Command = {
  summary: 'Check schemas, and fix what can be fixed safely',
  help: HELP,
  async run(parameters) {
    const { values, positionals: files } = parseFlags(parameters, FLAGS);
    const format = flagChoice('format', values.format, ['text', 'json', 'sarif']);
    if (!files.length) throw new UsageError('Name at least one schema file, or "-" for standard input.');
    if (values['rename-keys'] && !values.fix) throw new UsageError('--rename-keys needs --fix.');
    const config = await configOf(values.config);
    const profile = flagChoice('profile', values.profile ?? config.profile, ['hydroshare', 'general']);
    const sources = await sourcesFromFlag(values.ref);
    const options = {
      ...config,
      ...sources,
      refs: { ...config.refs, ...sources.refs },
      profile,
      rules: { ...config.rules, ...pairsOf('rule', values.rule) } as LintOptions['rules'],
    };
    const rules = activeRules(options).map(([rule]) => rule);

    const fix = values.fix ? { renameKeys: values['rename-keys'] } : undefined;
    const printsFixedSchema = fix !== undefined && files.includes('-');
    const output = printsFixedSchema ? process.stderr : process.stdout;
    const reports: { file: string; findings: Finding[] }[] = [];
    const status = await checkEach(files, async (file) => {
      const { run, fixed } = await lintFile(file, options, fix);
      const findings = run.results.map(({ finding }) => finding);
      if (format === 'text') output.write(asText(file, run, fixed));
      reports.push({ file, findings });
      return { hasErrors: findings.some(({ severity }) => severity === 'error') };
    });
    if (format === 'json') output.write(asJson(reports));
    if (format === 'sarif') output.write(asJson(toSarif(reports, rules)));
    return status;
  },
};
