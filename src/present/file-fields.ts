/** The little that every form knows about files. The rest is in `files/`, and loads on demand. */

import type { RecordField } from '../record/field.js';
import type { SchemaNode } from '../schema/node.js';
import { own } from '../source/json.js';
import { holdsSignature } from './stock-formats.js';

/** The `;name=` of a data URL, which is percent-encoded. */
const NAME_PARAMETER = /^data:[^,]*;name=([^;,]*)/;

/** Whether a subschema puts a file's content in the record. */
export function embedsFile({ keywords }: SchemaNode): boolean {
  const encoding = keywords.contentEncoding ?? own(keywords.media, 'binaryEncoding');
  return keywords.format === 'data-url' || encoding === 'base64';
}

export function asksForUpload({ keywords }: SchemaNode): boolean {
  return Boolean(own(keywords.options, 'upload'));
}

export function mayBeFile(node: SchemaNode): boolean {
  return embedsFile(node) || asksForUpload(node);
}

/** The file name in a data URL. Empty if it has none. */
export function fileNameIn(text: string): string {
  const name = NAME_PARAMETER.exec(text)?.[1] ?? '';
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** What a heading says in place of a file's content: its name, which may be empty. Nothing for any other field. */
export function fileLabel(field: RecordField): string | undefined {
  const { schema, value } = field;
  if (holdsSignature(field)) return '';
  const isFile = typeof value === 'string' && !schema.choices && schema.parts.some(embedsFile);
  return isFile ? fileNameIn(value) : undefined;
}
