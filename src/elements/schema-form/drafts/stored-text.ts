import { RecordField } from '../../../record/field.js';
import { withoutPasswords, type IsSecret } from '../../../record/passwords.js';
import type { RecordReader } from '../../../record/store.js';
import type { ExactValue } from '../../../source/exact-value.js';
import { stringifyImmutable } from '../../../source/stringify.js';

/** A record's text as the browser may keep it, which is without its secrets. */
export function storedTextOf(record: ExactValue, { tree }: RecordReader, isSecret?: IsSecret): string {
  return stringifyImmutable(withoutPasswords(RecordField.root(tree.root, record), isSecret));
}

/** FNV-1a, with the length. It tells records apart, and guards no secret. */
export function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return `${text.length}-${(hash >>> 0).toString(16)}`;
}

const hashes = new WeakMap<ExactValue, { tree: unknown; hash: string }>();

/** The hash of a record that edits start from. It is asked for at each keystroke. */
export function baseOf(record: ExactValue, store: RecordReader): string {
  const known = hashes.get(record);
  if (known?.tree === store.tree) return known.hash;
  const hash = hashOf(storedTextOf(record, store));
  hashes.set(record, { tree: store.tree, hash });
  return hash;
}
