/** Small tests on text that the readers share. */

export const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;

/** What a sticky pattern matches at an offset; empty if it does not match. */
export function matchAt(pattern: RegExp, text: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0] ?? '';
}

export function isLineBreak(character: string | undefined): boolean {
  return character === '\n' || character === '\r';
}
