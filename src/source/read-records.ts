import { exactItemsOf, type ExactValue } from './exact-value.js';
import { readValue } from './read-value.js';

/** A JSON or YAML file holds one record, or a list of them. */
export async function readRecordFile(
  content: string | Uint8Array,
  file: string,
): Promise<{ records: ExactValue[]; isList: boolean }> {
  const exact = await readValue(content, { file, yaml: /\.json$/i.test(file) ? false : undefined });
  const { value } = exact;
  return Array.isArray(value) ? { records: exactItemsOf(value), isList: true } : { records: [exact], isList: false };
}
