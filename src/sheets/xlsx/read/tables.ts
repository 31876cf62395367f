/** The two tables that cells refer to by index. */
import { unescapeText } from '../escapes.js';
import { checkCellCount, damaged } from '../workbook-error.js';
import type { Archive } from './archive.js';
import { builtInFormat, parseFormat, type NumberFormat } from './number-formats.js';

/** Excel allows about 65,000. */
const MAX_STYLES = 500_000;

/** Whether an element holds a piece of a string. A phonetic run only tells how to pronounce it. */
export function isTextRun(name: string, parent: string): boolean {
  return name === 't' && parent !== 'rPh';
}

export async function readStrings(archive: Archive, path: string): Promise<string[]> {
  const strings: string[] = [];
  let current = '';
  await archive.parse(path, {
    close(name, text, parent) {
      if (isTextRun(name, parent)) current += unescapeText(text);
      if (name !== 'si') return;
      strings.push(current);
      current = '';
      checkCellCount(strings.length);
    },
  });
  return strings;
}

/** The number format of each style. */
export async function readFormats(archive: Archive, path: string): Promise<NumberFormat[]> {
  const ownFormats = new Map<number, NumberFormat>();
  const ids: number[] = [];
  await archive.parse(path, {
    open(name, { numFmtId = '0', formatCode = '' }, parent) {
      if (name === 'numFmt' && parent === 'numFmts') ownFormats.set(Number(numFmtId), parseFormat(formatCode));
      if (name === 'xf' && parent === 'cellXfs') ids.push(Number(numFmtId));
      if (ids.length + ownFormats.size > MAX_STYLES) throw damaged();
    },
  });
  return ids.map((id) => (ownFormats.has(id) ? ownFormats.get(id) : builtInFormat(id)));
}
