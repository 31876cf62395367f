import { parse, TomlError } from 'smol-toml';
import { isObject } from '../../source/json.js';
import { InputSyntaxError } from './syntax-error.js';

/** A date becomes its text. JSON has no `inf` or `nan`. */
function withDatesAsText(value: unknown, path: string[]): unknown {
  if (value instanceof Date) return value.toISOString().replace('.000', '');
  if (Array.isArray(value)) return value.map((row, index) => withDatesAsText(row, [...path, String(index)]));
  if (typeof value === 'number' && !Number.isFinite(value)) {
    throw new InputSyntaxError(`${path.join('.')} is inf or nan, which templates cannot hold. Put it in quotes`);
  }
  if (!isObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, member]) => [key, withDatesAsText(member, [...path, key])]),
  );
}

export function read(text: string): unknown {
  try {
    // A whole number that JavaScript would round comes as a BigInt, whose digits the caller's copy keeps.
    return withDatesAsText(parse(text, { integersAsBigInt: 'asNeeded' }), []);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const [reason = ''] = error.message.split('\n');
    throw new InputSyntaxError(reason, error);
  }
}
