import type { RecordField } from '../record/field.js';
import { ADDRESS_FORMAT } from '../schema/keywords.js';

/** Longer lists are drawn as they come near the screen, which needs rows that stand one below the other. */
const MOST_CHIPS = 500;
const LONGEST_CHIP = 48;
const ADDRESS = /^\w+:\/\//;
/** The key of a list of addresses or of sentences. */
const LONG_KEY = /(url|uri|link|note|comment|description|citation|reference)s?$/i;

/** Whether a list of texts is drawn as chips, and not one on each line. */
export function fitsChips(list: RecordField): boolean {
  const rows = Array.isArray(list.value) ? list.value : [];
  if (rows.length > MOST_CHIPS) return false;
  const { schema } = list.child(rows.length);
  if (schema.choices ?? schema.get('enumSource')) return true;
  if (ADDRESS_FORMAT.test(schema.format ?? '') || LONG_KEY.test(String(list.step))) return false;
  return rows.every((row) => typeof row !== 'string' || (row.length <= LONGEST_CHIP && !ADDRESS.test(row)));
}
