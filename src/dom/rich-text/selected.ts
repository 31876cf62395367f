/** A text, and what is selected in it. */
export interface Selected {
  text: string;
  start: number;
  end: number;
}

export function lineStart(text: string, offset: number): number {
  return offset && text.lastIndexOf('\n', offset - 1) + 1;
}

export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end < 0 ? text.length : end;
}

/** A marker beside a space would not count. */
export function withoutOuterSpaces(selected: Selected): Selected {
  const { text, start, end } = selected;
  const inner = text.slice(start, end);
  if (!inner.trim()) return { text, start: end, end };
  return { text, start: end - inner.trimStart().length, end: start + inner.trimEnd().length };
}
