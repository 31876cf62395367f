import { parse, TomlError } from 'smol-toml';
import type { Json } from '../../source/json.js';
import { InputSyntaxError } from './syntax-error.js';

export function read(text: string): Json {
  try {
    // Through JSON, a date becomes its text.
    return JSON.parse(JSON.stringify(parse(text))) as Json;
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const [reason = ''] = error.message.split('\n');
    throw new InputSyntaxError(reason, error);
  }
}
