const LINE_BREAK = /\r\n?|\n/g;

/** How many characters two texts share at their start, and how many more at their end. */
export function sharedEnds(a: string, b: string): { head: number; tail: number } {
  const shortest = Math.min(a.length, b.length);
  let head = 0;
  while (head < shortest && a[head] === b[head]) head++;
  let tail = 0;
  while (head + tail < shortest && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  return { head, tail };
}

/**
 * The stored text with a person's edit made in it. A textarea turns every line break into `\n`, and the ones that the
 * person did not touch must stay as they were.
 */
export function withStoredLineBreaks(stored: string, typed: string): string {
  if (!stored.includes('\r')) return typed;
  const breaks = stored.match(LINE_BREAK) ?? [];
  const shown = stored.replace(LINE_BREAK, '\n');
  const { head, tail } = sharedEnds(shown, typed);

  const breakCount = typed.split('\n').length - 1;
  let index = -1;
  return typed.replace(/\n/g, (_, offset: number) => {
    index++;
    const isBeforeEdit = offset < head;
    if (isBeforeEdit) return breaks[index] as string;
    const isAfterEdit = offset >= typed.length - tail;
    if (isAfterEdit) return breaks.at(index - breakCount) as string;
    // A new line break is written like the first stored one.
    return breaks[0] as string;
  });
}
