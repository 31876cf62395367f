import { PatternError, type Cursor } from './reading.js';

/** After `(?`: the flags to turn on, those to turn off, and `:` for a group or `)` for the whole pattern. */
const FLAGS = /^(?=[aimsux-])([aimsux]*)(?:-([imsx]+))?([:)])/;

export interface Flags {
  isGlobal: boolean;
  /** Whether spaces and `#` comments are skipped from here. Nothing if that stays as it is. */
  isVerbose: boolean | undefined;
  on: string;
}

/** Reads flags such as `i)` or `s-i:`, after `(?`. */
export function takeFlags(cursor: Cursor): Flags | undefined {
  const [text, on = '', off = '', end] = cursor.take(FLAGS) ?? [];
  if (!text) return undefined;
  const isGlobal = end === ')';
  const contradicts = (on.includes('a') && on.includes('u')) || [...off].some((flag) => isGlobal || on.includes(flag));
  if (contradicts) throw new PatternError(`Python cannot take the flags (?${text}. Remove them.`);
  cursor.notePythonOnly(`Remove the flags (?${text}, and for both cases of a letter write [Aa].`);
  const namesVerbose = `${on}${off}`.includes('x');
  return { isGlobal, on, isVerbose: namesVerbose ? on.includes('x') : undefined };
}
