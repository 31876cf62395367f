/** Decides each column's decimal sign and order of dates, so that it is read one way throughout. */
import { readingsOf, type DecimalSign } from '../../record/number-text.js';
import type { Sheet } from '../sheet.js';
import { choicesFor, isWhole, itemKind, takesAnyText, takesNumbers, type CellKind } from './cell-kind.js';
import { mayBeExplicit } from './cell-text.js';
import { DATE_ORDERS, isoOf, mayDependOnOrder } from './date-text.js';
import { splitList } from './list-cell.js';
import type { ColumnStyle } from './read-cell.js';
import type { Ambiguity, CellPlace, DateOrder, MatchedColumn, Matching, ReadOptions } from './types.js';

const DECIMAL_SIGNS: readonly DecimalSign[] = ['.', ','];

/** What a column's cells show about the ways in which it can be read. */
class Evidence<Way> {
  /** The ways that suit every cell so far. None, once the column contradicts itself. */
  ways: readonly Way[];
  /** The last cell that ruled out a way, and the one that then ruled out all the others. */
  narrowedBy?: CellPlace;
  contradictedBy?: CellPlace;
  /** For each pair of ways, the first cell that they read differently. */
  readonly #doubts = new Map<string, { pair: Way[]; place: CellPlace }>();

  constructor(ways: readonly Way[]) {
    this.ways = ways;
  }

  add(place: CellPlace, read: (way: Way) => string | undefined, allWays: readonly Way[]): void {
    if (this.contradictedBy || allWays.every((way) => read(way) === undefined)) return;
    const left = this.ways.filter((way) => read(way) !== undefined);
    if (!left.length) this.contradictedBy = place;
    else if (left.length < this.ways.length) this.narrowedBy = place;
    this.ways = left;
    for (const first of left) {
      for (const second of left) {
        const key = `${String(first)} ${String(second)}`;
        const isNewDoubt = !this.#doubts.has(key) && read(first) !== read(second);
        if (isNewDoubt) this.#doubts.set(key, { pair: [first, second], place });
      }
    }
  }

  /** A cell that the column leaves open, if there is one. */
  get doubt(): CellPlace | undefined {
    if (this.contradictedBy) return this.narrowedBy;
    return [...this.#doubts.values()].find(({ pair }) => pair.every((way) => this.ways.includes(way)))?.place;
  }

  /** The column's own way, or else the given one if its cells allow that. */
  decide(given: Way | undefined): Way | undefined {
    const isAllowed = given !== undefined && (this.contradictedBy !== undefined || this.ways.includes(given));
    if (isAllowed) return given;
    return this.doubt ? undefined : this.ways[0];
  }
}

interface ColumnEvidence {
  matched: MatchedColumn;
  signs: Evidence<DecimalSign>;
  orders: Evidence<DateOrder>;
}

const hasSeparators = (kind: CellKind): boolean => takesNumbers(kind) && !takesAnyText(kind);

function note({ signs, orders }: ColumnEvidence, place: CellPlace, text: string, kind: CellKind): void {
  if (choicesFor(text, kind).length) return;
  if (hasSeparators(kind) && /\D/.test(text)) {
    const readings = readingsOf(text);
    signs.add(place, (sign) => readings[sign], DECIMAL_SIGNS);
  }
  if (kind.dateSchema && mayDependOnOrder(text)) {
    const readings = new Map(DATE_ORDERS.map((order) => [order, isoOf(text, order)]));
    orders.add(place, (order) => readings.get(order), DATE_ORDERS);
  }
}

function evidenceOf({ rows }: Sheet, headerRow: number, matched: MatchedColumn): ColumnEvidence {
  const evidence = { matched, signs: new Evidence(DECIMAL_SIGNS), orders: new Evidence(DATE_ORDERS) };
  const { index, column } = matched;
  if (!column) return evidence;
  const { kind } = column;
  const { items = [] } = kind;
  if (![kind, ...items].some((part) => hasSeparators(part) || part.dateSchema)) return evidence;
  for (let row = headerRow + 1; row < rows.length; row++) {
    const cell = rows[row]?.[index];
    if (cell?.kind !== 'text' || mayBeExplicit(cell)) continue;
    const place = { row: row + 1, index, text: cell.text };
    if (!items.length) note(evidence, place, cell.text, kind);
    const texts = items.length ? splitList(cell.text, itemKind(items, 0)) : [];
    texts.forEach(({ text }, position) => note(evidence, place, text, itemKind(items, position)));
  }
  return evidence;
}

/** The decimal sign that all the sheet's columns that show one agree on. */
function sharedSign(allEvidence: ColumnEvidence[]): DecimalSign | undefined {
  const shown = new Set(allEvidence.flatMap(({ signs }) => (signs.narrowedBy ? signs.ways : [])));
  return shown.size === 1 ? [...shown][0] : undefined;
}

/** The sign for a column of numbers such as 1,234 or 1.234, where the field or the file leaves little doubt. */
function likelySign(
  { matched, signs }: ColumnEvidence,
  { separator }: Sheet,
  shared?: DecimalSign,
): DecimalSign | undefined {
  const kind = matched.column?.kind;
  if (!kind || !signs.doubt || signs.contradictedBy) return undefined;
  const hasComma = /\d,\d/.test(signs.doubt.text);
  const isWholeField = (kind.items ?? [kind]).every(isWhole);
  if (isWholeField && hasComma && !shared) return '.';
  if (shared) return shared;
  // Spreadsheets separate cells by semicolons in the countries where a point separates thousands.
  if (separator === ';') return isWholeField ? ',' : undefined;
  return hasComma || isWholeField ? undefined : '.';
}

export function stylesOf(
  sheet: Sheet,
  { headerRow, columns }: Matching,
  options: ReadOptions,
): { styles: ColumnStyle[]; ambiguities: Ambiguity[] } {
  const allEvidence = columns.map((matched) => evidenceOf(sheet, headerRow, matched));
  const shared = sharedSign(allEvidence);
  const ambiguities: Ambiguity[] = [];
  const styles = allEvidence.map((evidence) => {
    const { matched, signs, orders } = evidence;
    const ask = (needs: Ambiguity['needs'], { doubt, contradictedBy }: Evidence<unknown>): void => {
      if (doubt) ambiguities.push({ ...doubt, needs, heading: matched.heading, contradictedBy });
    };
    const decimalSign = signs.decide(matched.decimalSign ?? options.decimalSign ?? likelySign(evidence, sheet, shared));
    const dateOrder = orders.decide(matched.dateOrder ?? options.dateOrder);
    if (!decimalSign) ask('decimalSign', signs);
    if (!dateOrder) ask('dateOrder', orders);
    return { decimalSign, dateOrder, epoch: sheet.epoch, zoneAt: options.zoneAt ?? (() => 'Z') };
  });
  return { styles, ambiguities };
}
