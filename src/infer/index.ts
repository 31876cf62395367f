import type { Finding } from '../lint/options.js';
import { copyJson } from '../source/copy.js';
import { noteText } from './notes.js';
import { runInfer, type InferFile, type InferOptions } from './run.js';

export type { InferFile, InferOptions };

export interface InferInput {
  /** JSON or YAML with a record or a list of them, or a CSV or xlsx sheet. */
  files?: InferFile[];
  records?: unknown[];
}

export interface InferResult {
  schema: Record<string, unknown>;
  /** The same as JSON, with its keys in the records' order. */
  text: string;
  /** What could not be told, in English. */
  notes: string[];
  /** The linter's. Each error is a reason why no schema for these records can pass the profile. */
  findings: Finding[];
}

/** A schema that accepts each of the records. Rejects with an error that names the cause if a file cannot be read. */
export async function inferSchema(
  { files = [], records = [] }: InferInput,
  options: InferOptions = {},
): Promise<InferResult> {
  const copies = records.map((record) => copyJson(record));
  const { text, notes, findings } = await runInfer(files, copies, options);
  return { schema: JSON.parse(text), text, notes: notes.map((note) => noteText(note)), findings };
}
