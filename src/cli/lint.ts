import { runFix } from '../lint/fix.js';
import type { LintOptions } from '../lint/rule.js';
import { activeRules, isFixable, runLint, type Run, type RunOptions } from '../lint/run.js';
import { readValue } from '../source/read-value.js';
import { EXIT, oneOf, pairsOf, parseFlags, UsageError, type Command } from './command.js';
import { diskFiles, importFile, readBytes, replaceFile, urlOf } from './files.js';
import { toSarif } from './sarif.js';
import { asJson, complain, counted, located, printable } from './terminal.js';

const HELP = `Usage: schema-form lint FILE... [options]

Checks JSON Schemas, in JSON or YAML, and says where each fault is and what to write instead.
"-" is standard input.

Options:
  --profile NAME      hydroshare (default): HydroShare's rules. general: any draft, without its limits
  --fix               Mend in place what has one safe answer. From standard input, the mended schema
                      goes to standard output and the findings to standard error
  --rename-keys       With --fix, also rename unlawful keys. Stored records will not fit them
  --rule ID=LEVEL     Set a rule to off, warning or error. May be repeated
  --config FILE       Options from JSON, YAML or a JavaScript module: { profile, rules, customRules }
  --format FORMAT     text (default), json or sarif

Exit status: 0 no errors (warnings allowed), 1 errors found, 2 a wrong call or a missing file.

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
} as const;

async function configOf(file: string | undefined): Promise<LintOptions> {
  if (!file) return {};
  if (!/\.[cm]?js$/.test(file)) return (await readValue(await readBytes(file), { file })).value as LintOptions;
  const module = await importFile(file);
  return (module.default ?? module) as LintOptions;
}

function asText(file: string, { source, results }: Run, fixed: number): string {
  const errors = results.filter(({ finding }) => finding.severity === 'error').length;
  const fixable = source.syntax === 'json' ? results.filter(isFixable).length : 0;
  const verdict = results.length
    ? `${counted(errors, 'error')}, ${counted(results.length - errors, 'warning')}`
    : 'no findings';
  const entries = results.map(({ finding }) =>
    located(file, source.lines, finding, `${finding.severity}: ${finding.message} [${finding.rule}]`),
  );
  return `${entries.join('')}${printable(file)}: ${fixed ? `${fixed} fixed; ` : ''}${verdict}${fixable ? ` (--fix mends ${fixable})` : ''}\n`;
}

async function lintFile(
  file: string,
  options: RunOptions,
  fix: { renameKeys: boolean | undefined } | undefined,
): Promise<{ run: Run; fixed: number }> {
  const bytes = await readBytes(file);
  const settings = { ...options, file, url: urlOf(file), files: diskFiles };
  const mended = fix && (await runFix(bytes, { ...settings, ...fix }));
  if (mended && file === '-') process.stdout.write(mended.changed ? mended.text : bytes);
  else if (mended?.changed) await replaceFile(file, mended.text);
  return { run: await runLint(mended?.changed ? mended.text : bytes, settings), fixed: mended?.fixed.length ?? 0 };
}

export const lint: Command = {
  summary: 'Check schemas, and mend what has one safe answer',
  help: HELP,
  async run(parameters) {
    const { values, positionals: files } = parseFlags(parameters, FLAGS);
    const format = oneOf('format', values.format, ['text', 'json', 'sarif']);
    if (!files.length) throw new UsageError('Name at least one schema file, or "-" for standard input.');
    if (values['rename-keys'] && !values.fix) throw new UsageError('--rename-keys goes with --fix.');
    const config = await configOf(values.config);
    const profile = oneOf('profile', values.profile ?? config.profile, ['hydroshare', 'general']);
    const options = {
      ...config,
      profile,
      rules: { ...config.rules, ...pairsOf('rule', values.rule) } as LintOptions['rules'],
    };
    const rules = activeRules(options).map(([rule]) => rule);

    const output = values.fix && files.includes('-') ? process.stderr : process.stdout;
    const reports = [];
    let status: number = EXIT.clean;
    for (const file of files) {
      try {
        const { run, fixed } = await lintFile(
          file,
          options,
          values.fix ? { renameKeys: values['rename-keys'] } : undefined,
        );
        const findings = run.results.map(({ finding }) => finding);
        if (format === 'text') output.write(asText(file, run, fixed));
        if (findings.some(({ severity }) => severity === 'error')) status ||= EXIT.errors;
        reports.push({ file, findings });
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
        complain(error.message);
        status = EXIT.usage;
      }
    }
    if (format !== 'text') output.write(asJson(format === 'json' ? reports : toSarif(reports, rules)));
    return status;
  },
};
