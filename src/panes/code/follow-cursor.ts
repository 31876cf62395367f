/** How much of the text before the cursor is looked for, at most. */
const LONGEST_CONTEXT = 200;

const withoutSpaces = (text: string): string => text.replace(/\s/g, '');

/** The offset in `text` that has this many characters before it, not counting spaces. */
function offsetAfter(text: string, count: number): number {
  let offset = 0;
  for (let seen = 0; seen < count; offset++) if (!/\s/.test(text.charAt(offset))) seen++;
  return offset;
}

/** Where a cursor belongs in a text that has been laid out anew, and changed elsewhere: after the same characters. */
export function followCursor(old: string, cursor: number, text: string): number | undefined {
  const before = old.slice(0, cursor);
  const context = withoutSpaces(before);
  const packed = withoutSpaces(text);
  for (let length = Math.min(context.length, LONGEST_CONTEXT); length > 0; length--) {
    const start = packed.indexOf(context.slice(-length));
    if (start < 0) continue;
    const offset = offsetAfter(text, start + length);
    const spaces = before.slice(before.trimEnd().length);
    return text.startsWith(spaces, offset) ? offset + spaces.length : offset;
  }
  return undefined;
}
