/**
 * What a spreadsheet may take for a formula, full-width signs included, after any apostrophes.
 * Since those count too, a text that looks escaped is escaped again, and reads back as it was.
 */
const FORMULA_START = /^'*(?:[\t\r]|\s*[-=+@－＝＋＠])/;
/** `="007"`, with which programs keep a spreadsheet from dropping leading zeros. */
const TEXT_FORMULA = /^="([^"]*(?:""[^"]*)*)"$/;

export function escapeFormula(text: string): string {
  return FORMULA_START.test(text) ? `'${text}` : text;
}

/** The text that a cell stands for. An apostrophe that escapes nothing, as in 's-Hertogenbosch, is kept. */
export function unescapeFormula(cell: string): string {
  if (cell.startsWith("'")) return FORMULA_START.test(cell) ? cell.slice(1) : cell;
  if (!cell.startsWith('=')) return cell;
  return TEXT_FORMULA.exec(cell)?.[1]?.replaceAll('""', '"') ?? cell;
}
