import { exactAt, type ExactValue } from '../../source/exact-value.js';
import { isContainer, type Container, type Json } from '../../source/json.js';
import type { Step } from '../../source/path.js';
import type { Source, Span } from '../../source/source.js';
import { stringify } from '../../source/stringify.js';

/** A key or a row as it stands in the file. */
export interface Written {
  step: Step;
  exact: ExactValue;
  span: Span;
}

export function membersOf(container: Container, { members }: Span): Written[] {
  return [...(members ?? [])].map(([step, span]) => ({ step, span, exact: exactAt(container, step) as ExactValue }));
}

/** Where each object and list of a file is. */
export function spansOf({ exact, span }: Source): Map<Container, Span> {
  const spans = new Map<Container, Span>();
  const visit = (value: Json, where: Span): void => {
    if (!isContainer(value)) return;
    spans.set(value, where);
    for (const member of membersOf(value, where)) visit(member.exact.value, member.span);
  };
  visit((exact as ExactValue).value, span as Span);
  return spans;
}

export function isSameValue(a: ExactValue, b: ExactValue): boolean {
  return a.value === b.value ? a.digits === b.digits : isContainer(a.value) && stringify(a) === stringify(b);
}

export function lineBreakOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

/** Moves each line but the first from one indent to another. */
export function reindented(text: string, from: string, to: string): string {
  if (from === to) return text;
  return text.replace(/(?<=[\r\n])[ \t]*(?=[^\r\n])/g, (indent) =>
    indent.startsWith(from) ? to + indent.slice(from.length) : indent,
  );
}
