import { readingsOf, type DecimalSign } from '../number-text.js';
import { decimalSignOf } from '../numbers.js';

type Readings = ReturnType<typeof readingsOf>;

/** Whether a cell is a number only with this decimal sign, as 1,5 and 1.234.567 are only with a comma. */
function needs(readings: Readings, sign: DecimalSign): boolean {
  return readings[sign] !== undefined && readings[sign === '.' ? ',' : '.'] === undefined;
}

/** Whether a cell can be read two ways, and has decimals if this is the decimal sign. */
function mayHaveDecimals(readings: Readings, sign: DecimalSign): boolean {
  const other = readings[sign === '.' ? ',' : '.'];
  return other !== undefined && other !== readings[sign] && readings[sign]?.includes('.') === true;
}

/**
 * The decimal sign of a pasted column, for its cells that can be read two ways. Nothing if the column does not show it:
 * all such cells then have the same separator, and are read as when they are typed.
 */
export function decimalSignOfColumn(cells: string[], language: string): DecimalSign | undefined {
  const column = cells.map(readingsOf);
  const points = column.filter((readings) => needs(readings, '.')).length;
  const commas = column.filter((readings) => needs(readings, ',')).length;
  if (points !== commas) return points > commas ? '.' : ',';

  const withPoint = column.filter((readings) => mayHaveDecimals(readings, '.'));
  const hasBothSeparators = withPoint.length > 0 && column.some((readings) => mayHaveDecimals(readings, ','));
  // A sheet that wrote 1.2 as 1.200 would have written 950 as 950.000.
  const looksLikeThousands =
    withPoint.some((readings) => readings['.']?.endsWith('0')) &&
    column.some((readings) => readings['.'] !== undefined && !readings['.'].includes('.'));
  const languageSign = decimalSignOf(language);
  return hasBothSeparators || (looksLikeThousands && languageSign === ',') ? languageSign : undefined;
}
