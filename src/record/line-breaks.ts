const LINE_BREAK = /\r\n?|\n/g;

/**
 * The stored text with a person's edit made in it. A textarea turns every line break into `\n`, and the ones that the
 * person did not touch must stay as they were.
 */
export function withStoredLineBreaks(stored: string, typed: string): string {
  if (!stored.includes('\r')) return typed;
  const breaks = stored.match(LINE_BREAK) ?? [];
  const shown = stored.replace(LINE_BREAK, '\n');
  let start = 0;
  while (start < shown.length && shown[start] === typed[start]) start++;
  let tail = 0;
  while (tail < Math.min(shown.length, typed.length) - start && shown.at(-1 - tail) === typed.at(-1 - tail)) tail++;

  const total = typed.split('\n').length - 1;
  let index = -1;
  return typed.replace(/\n/g, (_, offset: number) => {
    index++;
    if (offset < start) return breaks[index] as string;
    return (offset >= typed.length - tail ? breaks.at(index - total) : breaks[0]) as string;
  });
}
