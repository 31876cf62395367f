import { applyEdits, type TextEdit } from '../source/source.js';
import { editsFor } from './fix-edits.js';
import type { Finding } from './rule.js';
import { isFixable, runLint, type Run, type RunOptions } from './run.js';

export interface FixResult {
  /** The schema's text. Save it as UTF-8. */
  text: string;
  /** Whether it must be saved: the text or its encoding is new. */
  changed: boolean;
  /** The findings that were mended. */
  fixed: Finding[];
  /** The findings that are left. */
  findings: Finding[];
}

export interface FixOptions extends RunOptions {
  renameKeys?: boolean | undefined;
}

/** One fix can make room for another, as a renamed key does for `required`. */
const MOST_ROUNDS = 4;

const errorsIn = ({ results }: Run): number => results.filter(({ finding }) => finding.severity === 'error').length;

export async function runFix(input: unknown, options: FixOptions = {}): Promise<FixResult> {
  let run = await runLint(input, options);
  const fixed: Finding[] = [];
  // A file that cannot be read has no safe fix, and new text in YAML would have to follow its many styles.
  for (let round = 0; round < MOST_ROUNDS && run.source.exact && run.source.syntax === 'json'; round++) {
    const { source, results } = run;
    const inText = results.filter(({ report }) => report.isMended);
    const isTextSound = source.parseErrors.every(({ kind }) => kind === 'duplicateKey' || kind === 'badEscape');
    const due =
      inText.length || !isTextSound
        ? inText
        : results.filter((result) => isFixable(result) || (options.renameKeys && result.report.fixes));
    if (!due.length) break;

    const mendsSyntax = due.some(({ finding }) => finding.rule === 'json-syntax');
    const edits: TextEdit[] = mendsSyntax
      ? source.parseErrors.flatMap(({ fix }) => fix ?? [])
      : editsFor(
          source,
          due.flatMap(({ report }) => report.fixes ?? []),
        );
    const next = await runLint(applyEdits(source.text, edits), options);
    // A site's own rule may have a fix that does harm, or that does nothing.
    if (errorsIn(next) > errorsIn(run) || (!inText.length && next.source.text === source.text)) break;
    for (const { finding } of due) fixed.push(finding);
    run = next;
  }
  return {
    text: run.source.text,
    changed: fixed.length > 0,
    fixed,
    findings: run.results.map(({ finding }) => finding),
  };
}
