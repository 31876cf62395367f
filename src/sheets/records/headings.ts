/** How headings are compared, and how each column gets one of its own. */
import type { RecordColumn } from './types.js';

/** Accents, spaces, and the signs that only join words or mark a required field. */
const IGNORED = /[\u0300-\u036f]|[\s\p{Cf}_.›>/:*-]/gu;
const REQUIRED_MARK = /\*$|\((?:required|optional)\)$/i;
/** A unit or a remark in brackets, at the end. */
const BRACKETS = /(?:\([^()]*\)|\[[^[\]]*\])$/;

export function comparable(heading: string): string {
  const letters = heading.normalize('NFKD').toLowerCase().replace(IGNORED, '');
  return letters.replaceAll('[', '(').replaceAll(']', ')').replaceAll('ß', 'ss');
}

export const withoutMark = (heading: string): string => heading.trim().replace(REQUIRED_MARK, '').trim();
export const withoutUnit = (heading: string): string => heading.replace(BRACKETS, '').trim();

/** The columns by each of their names. */
export function indexBy(
  columns: readonly RecordColumn[],
  namesOf: (column: RecordColumn) => readonly string[],
): Map<string, RecordColumn[]> {
  const index = new Map<string, RecordColumn[]>();
  for (const column of columns) {
    for (const name of new Set(namesOf(column))) index.set(name, [...(index.get(name) ?? []), column]);
  }
  index.delete('');
  return index;
}

/** A title that is also another column's title or key gets its own key after it. */
export function withUniqueHeaders(columns: readonly RecordColumn[]): RecordColumn[] {
  const named = indexBy(columns, ({ header, key }) => [comparable(header), comparable(key)]);
  const taken = new Set<string>();
  return columns.map((column) => {
    const isOwn = named.get(comparable(column.header))?.length === 1;
    const name = (isOwn ? column.header : `${column.header} (${column.key})`).replace(/[\s\p{Cc}]+/gu, ' ').trim();
    let header = name;
    for (let number = 2; taken.has(withoutMark(header)); number++) header = `${name} ${number}`;
    taken.add(withoutMark(header));
    return { ...column, header, aliases: [...column.aliases, column.header] };
  });
}
