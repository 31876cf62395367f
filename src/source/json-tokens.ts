/** A bracket, the quote that opens a string, or a whole number, `true`, `false` or `null`. */
const TOKEN_START = /[{}[\]"]|[\w.+-]+/g;

function isEscaped(text: string, index: number): boolean {
  let backslashes = 0;
  while (text[index - backslashes - 1] === '\\') backslashes++;
  return backslashes % 2 === 1;
}

/** The index after a string's closing quote. A regular expression would run out of stack on a long string. */
function endOfString(text: string, start: number): number {
  let quote = text.indexOf('"', start + 1);
  while (isEscaped(text, quote)) quote = text.indexOf('"', quote + 1);
  return quote + 1;
}

/** Gives each bracket, key and plain value as it is written. The text must be valid JSON. */
export function eachToken(text: string, onToken: (token: string) => void): void {
  const pattern = new RegExp(TOKEN_START);
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (match[0] === '"') pattern.lastIndex = endOfString(text, match.index);
    onToken(text.slice(match.index, pattern.lastIndex));
  }
}
