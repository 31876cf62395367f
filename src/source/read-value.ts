import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { InputError } from './input-error.js';
import type { Cell } from './spelling.js';
import { parseStrict } from './strict.js';

/** The value of a file or text. `file` names it in errors. Rejects with an `InputError` that names the cause. */
export async function readValue(input: string | Uint8Array, file = ''): Promise<Cell> {
  const text = typeof input === 'string' ? input : new TextDecoder().decode(input);
  const cell = parseStrict(text);
  if (cell) return cell;
  if (/^\s*</.test(text)) throw new InputError('webPage', {}, file);
  const errors: ParseError[] = [];
  parse(text, errors, { disallowComments: true });
  const lines = text.slice(0, errors[0]?.offset ?? 0).split(/\r\n?|\n/);
  const detail = errors[0] ? printParseErrorCode(errors[0].error) : '';
  throw new InputError('syntax', { line: lines.length, column: (lines.at(-1) ?? '').length + 1, detail }, file);
}
