import { visit } from 'jsonc-parser';
import { diagnose } from './diagnose.js';
import { exactNumber, putExact, type ExactValue } from './exact-value.js';
import type { Container, Json } from './json.js';
import { countUpTo, type Lines } from './lines.js';
import type { Step } from './path.js';
import { applyEdits, inTextOrder, parseError, type Range, type Reading, type Span, type TextEdit } from './source.js';

/** An object or list whose members are being read. */
interface OpenContainer {
  container: Container;
  span: Span;
  /** Its key or index in its parent. */
  step: Step;
}

/** A function that maps an offset in the repaired text back to the file. */
function offsetsBefore(repairs: TextEdit[]): (offset: number) => number {
  // For each repair: where it ends in the repaired text, and how much the text has grown by then.
  const ends: number[] = [];
  const growths: number[] = [];
  let growth = 0;
  for (const { start, end, text } of inTextOrder(repairs)) {
    growth += text.length - (end - start);
    growths.push(growth);
    ends.push(end + growth);
  }
  return (offset) => offset - (growths[countUpTo(ends, offset) - 1] ?? 0);
}

/** Reads JSON with positions. Where the meaning is clear, an error is reported and the text is read as it was meant. */
export function readJson(text: string, lines: Lines): Reading {
  const { parseErrors, repairs } = diagnose(text, lines);
  if (!repairs) return { parseErrors };
  const strict = applyEdits(text, repairs);
  const original = offsetsBefore(repairs);
  const rangeAt = (offset: number, length: number): Range => ({
    start: original(offset),
    end: original(offset + length),
  });

  const reading: Reading = { parseErrors };
  const open: OpenContainer[] = [];
  let key = '';
  let keyRange: Range = { start: 0, end: 0 };

  const reportDuplicateKey = (earlier: Range): void => {
    const path = [...open.slice(1).map(({ step }) => step), key];
    const { line } = lines.positionAt(earlier.start);
    parseErrors.push({ ...parseError('duplicateKey', keyRange.start, { key, line }), path });
  };
  /** Adds a value to the innermost container, and gives its key or index there. */
  const add = (exact: ExactValue, span: Span): Step => {
    const parent = open.at(-1);
    if (!parent) {
      reading.exact = exact;
      reading.span = span;
      return '';
    }
    const { container } = parent;
    const isList = Array.isArray(container);
    const step = isList ? container.length : key;
    const earlierKey = parent.span.members?.get(step)?.key;
    if (earlierKey) reportDuplicateKey(earlierKey);
    span.key = isList ? undefined : keyRange;
    parent.span.members?.set(step, span);
    putExact(container, step, exact);
    return step;
  };
  const begin = (container: Container, offset: number): void => {
    const span = { ...rangeAt(offset, 1), members: new Map() };
    const step = add({ value: container }, span);
    open.push({ container, span, step });
  };
  const end = (offset: number): void => {
    const { span } = open.pop() as OpenContainer;
    span.end = original(offset) + 1;
  };

  visit(strict, {
    onObjectBegin: (offset) => begin({}, offset),
    onArrayBegin: (offset) => begin([], offset),
    onObjectEnd: end,
    onArrayEnd: end,
    onObjectProperty(name, offset, length) {
      key = name;
      keyRange = rangeAt(offset, length);
    },
    onLiteralValue(value: Json, offset, length) {
      const exact = typeof value === 'number' ? exactNumber(strict.slice(offset, offset + length)) : { value };
      add(exact, rangeAt(offset, length));
    },
  });
  return reading;
}
