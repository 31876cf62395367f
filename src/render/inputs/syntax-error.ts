import { readerMessages } from '../../locales/reader.js';
import { fill } from '../../locales/translate.js';
import { Lines, type Position } from '../../source/lines.js';

/** An XML, GraphQL or TOML file that cannot be read. */
export class InputSyntaxError extends Error {
  constructor(
    message: string,
    readonly position?: Position,
  ) {
    super(message.replace(/\.?$/, '.'));
  }
}

/** A parser says only that a character is unexpected. This names what copying from a web page has put there. */
export function withPlainCause(error: InputSyntaxError, text: string): InputSyntaxError {
  const { position } = error;
  if (!text.trim()) return new InputSyntaxError('The file is empty');
  if (!position) return error;
  const [before, after] = new Lines(text).excerpt(position);
  if (after.startsWith('\u00a0'))
    return new InputSyntaxError(fill(readerMessages.noBreakSpace, { code: '00A0' }), position);
  const isFence = (before + after).startsWith('```');
  return isFence ? new InputSyntaxError(readerMessages.codeFence, position) : error;
}
