/** Python's escapes for characters, and its sets in brackets. */
import { PatternError, type Cursor } from './reading.js';

const CONTROLS = new Map(Object.entries({ a: 7, b: 8, f: 12, n: 10, r: 13, t: 9, v: 11 }));
const HEX_ESCAPE = /^(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})/;
const LAST_CODE_POINT = 0x10ffff;
const LAST_OCTAL = 0o377;

const WORD_ADVICE = 'Write the characters that you mean, such as [A-Za-z0-9_], or [^ ] for any but a space.';

const ADVICE_BY_LETTER = new Map([
  ['p', 'List the characters, such as [A-Za-zÀ-ÿ].'],
  ['P', 'List the characters, such as [^A-Za-zÀ-ÿ].'],
  ['u', 'Write four hexadecimal digits with no braces, as in \\u0041, or the character itself.'],
  ['x', 'Write two hexadecimal digits, as in \\x41.'],
  ['k', 'Refer to the group by its number, as in \\1.'],
  ['c', 'Write the character by its code, as in \\x01.'],
  ['z', 'Write $.'],
  ['N', 'Write the character itself.'],
]);

export function noteWordEscape(cursor: Cursor, letter: string): void {
  cursor.noteDifference(
    `To Python, \\${letter} counts the ü of "Zürich" as a letter, and to a browser it does not. ${WORD_ADVICE}`,
  );
}

/** Moves past `\d`, `\s`, `\w` or their capitals, after the backslash. False if it is none of them. */
export function takeCategory(cursor: Cursor): boolean {
  const [letter] = cursor.take(/^[dsw]/i) ?? [];
  if (letter === 'w' || letter === 'W') noteWordEscape(cursor, letter);
  if (letter === 'd' || letter === 'D') {
    const plain = letter === 'd' ? '[0-9]' : '[^0-9]';
    cursor.noteDifference(
      `To Python, \\${letter} counts digits of any script, such as ٣, and to a browser it does not. Write ${plain}.`,
    );
  }
  return letter !== undefined;
}

function codeOfHex(cursor: Cursor, escape: string): number {
  const code = parseInt(escape.slice(1), 16);
  if (code > LAST_CODE_POINT) throw new PatternError(`\\${escape} is no character.`);
  if (escape.startsWith('U')) cursor.notePythonOnly(`Write the character itself in place of \\${escape}.`);
  if (code >= 0xd800 && code <= 0xdfff) {
    cursor.noteDifference(`Python does not join \\${escape} with its other half. Write the character itself.`);
  }
  return code;
}

function codeOfOctal(cursor: Cursor, digits: string): number {
  const code = parseInt(digits, 8);
  if (code > LAST_OCTAL) throw new PatternError(`\\${digits} is above \\377. Write the character itself.`);
  if (digits !== '0') cursor.notePythonOnly(`Write the character itself in place of \\${digits}.`);
  return code;
}

/** The code of the character that an escape stands for, read after its backslash. */
export function readCharacterEscape(cursor: Cursor): number {
  const [hex] = cursor.take(HEX_ESCAPE) ?? [];
  if (hex) return codeOfHex(cursor, hex);
  const [octal] = cursor.take(/^[0-7]{1,3}/) ?? [];
  if (octal) return codeOfOctal(cursor, octal);
  const character = cursor.next();
  if (!character) throw new PatternError('It ends with a single backslash. Remove or double it.');
  if (character === 'a') cursor.noteDifference('To Python, \\a is the bell character. Write a, or \\x07.');
  const control = CONTROLS.get(character);
  if (control !== undefined) return control;
  if (!/[a-z\d]/i.test(character)) return character.codePointAt(0) as number;
  const advice = ADVICE_BY_LETTER.get(character) ?? 'Remove the backslash.';
  throw new PatternError(`Python has no \\${character} of this form. ${advice}`);
}

/** A character's code, or nothing for an escape that stands for many. */
function readMember(cursor: Cursor): number | undefined {
  const character = cursor.next();
  if (character !== '\\') return character.codePointAt(0);
  return takeCategory(cursor) ? undefined : readCharacterEscape(cursor);
}

function checkRange(first: number | undefined, last: number | undefined): void {
  if (first === undefined || last === undefined) {
    throw new PatternError('Python takes a - beside \\w, \\d or \\s for a range. Put the - last, as in [\\w.-].');
  }
  if (last < first) throw new PatternError('A range in brackets runs backwards. Swap its ends, or put the - last.');
}

/** Reads a set, after its `[`. */
export function readSet(cursor: Cursor): void {
  const isNegated = cursor.take(/^\^/) !== undefined;
  const startsWithBracket = cursor.sees(/^]/);
  if (startsWithBracket)
    cursor.noteDifference('Python takes a ] that comes first in brackets for a character. Write \\].');
  if (cursor.sees(/^\[:\w+:]/)) cursor.noteDifference('Neither knows names such as [:alpha:]. Write [A-Za-z].');
  do {
    if (cursor.isAtEnd) {
      const emptySet = isNegated ? 'Python has no [^]. Write [\\s\\S].' : 'Python has no []. Write \\[\\].';
      throw new PatternError(startsWithBracket ? emptySet : 'A [ is never closed. Add ], or write \\[.');
    }
    const first = readMember(cursor);
    const isRange = cursor.take(/^-(?=[^\]])/) !== undefined;
    if (isRange) checkRange(first, readMember(cursor));
  } while (!cursor.take(/^]/));
}
