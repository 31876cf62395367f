import { applyEdits, type Source } from '../source/source.js';
import { editsFor } from './fix-edits.js';
import type { Finding } from './options.js';
import { isFixable, runLint, type Result, type LintedFile, type RunOptions } from './run.js';

export interface FixResult {
  /** The schema's text. Save it as UTF-8. */
  text: string;
  /** Whether it must be saved: the text or its encoding is new. */
  changed: boolean;
  /** The findings that were fixed. */
  fixed: Finding[];
  /** The findings that are left. */
  findings: Finding[];
}

interface RunFixOptions extends RunOptions {
  renameKeys?: boolean | undefined;
}

/** One fix can make another possible: keywords can be added once the syntax is valid. */
const MAX_ROUNDS = 4;

function countErrors({ results }: LintedFile): number {
  return results.filter(({ finding }) => finding.severity === 'error').length;
}

/** A file that cannot be parsed has no safe fix, and new text in YAML would have to follow its many styles. */
function canBeEdited(source: Source): boolean {
  return source.exact !== undefined && source.syntax === 'json';
}

/** The results to fix in one round. Syntax and encoding come first, since the other fixes need valid text. */
function nextToFix({ source, results }: LintedFile, renameKeys: boolean | undefined): Result[] {
  const textResults = results.filter(({ report }) => report.isFixedInText);
  const hasValidStructure = source.parseErrors.every(({ kind }) => kind === 'duplicateKey' || kind === 'badEscape');
  if (textResults.length || !hasValidStructure) return textResults;
  return results.filter((result) => isFixable(result) || (renameKeys && result.report.fixes));
}

function fixedText(source: Source, results: Result[]): string {
  const fixesSyntax = results.some(({ finding }) => finding.rule === 'json-syntax');
  const fixes = results.flatMap(({ report }) => report.fixes ?? []);
  const edits = fixesSyntax ? source.parseErrors.flatMap(({ fix }) => fix ?? []) : editsFor(source, fixes);
  return applyEdits(source.text, edits);
}

export async function runFix(input: unknown, options: RunFixOptions = {}): Promise<FixResult> {
  let run = await runLint(input, options);
  const fixed: Finding[] = [];
  for (let round = 0; round < MAX_ROUNDS && canBeEdited(run.source); round++) {
    const toFix = nextToFix(run, options.renameKeys);
    if (!toFix.length) break;
    const next = await runLint(fixedText(run.source, toFix), options);

    // A custom rule's fix may do harm, or nothing. A fix of the encoding rightly leaves the text as it is.
    const addsErrors = countErrors(next) > countErrors(run);
    const isTextRound = toFix.some(({ report }) => report.isFixedInText);
    const hasNoEffect = !isTextRound && next.source.text === run.source.text;
    if (addsErrors || hasNoEffect) break;

    for (const { finding } of toFix) fixed.push(finding);
    run = next;
  }
  return {
    text: run.source.text,
    changed: fixed.length > 0,
    fixed,
    findings: run.results.map(({ finding }) => finding),
  };
}
