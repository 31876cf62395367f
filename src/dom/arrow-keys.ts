/** Where an arrow key, Home or End leads in a row of `count` tabs or buttons, round its ends. Nothing for other keys. */
export function indexAfterKey(key: string, row: Element, index: number, count: number): number | undefined {
  const right = getComputedStyle(row).direction === 'rtl' ? -1 : 1;
  const next = { ArrowRight: index + right, ArrowLeft: index - right, Home: 0, End: -1 }[key];
  return next === undefined ? undefined : (next + count) % count;
}
