import { visit } from 'jsonc-parser';
import { diagnose } from './diagnose.js';
import { exactNumber, putExact, type ExactValue } from './exact-value.js';
import type { Container, Json } from './json.js';
import { countUpTo, type Lines } from './lines.js';
import type { Step } from './path.js';
import { applyEdits, parseError, type Range, type Reading, type Span, type TextEdit } from './source.js';

/** Takes an offset in the repaired text back to the file. */
function offsetsBefore(repairs: TextEdit[]): (offset: number) => number {
  let growth = 0;
  const sorted = repairs.toSorted((a, b) => a.start - b.start || a.end - b.end);
  const growths = sorted.map(({ start, end, text }) => (growth += text.length - (end - start)));
  const ends = sorted.map(({ end }, index) => end + (growths[index] as number));
  return (offset) => offset - (growths[countUpTo(ends, offset) - 1] ?? 0);
}

/** Reads JSON with positions. Faults whose meaning is plain are reported, and read as they were meant. */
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
  const open: { container: Container; span: Span; step: Step }[] = [];
  let key: [name: string, range: Range] | undefined;

  const add = (exact: ExactValue, span: Span): Step => {
    const parent = open.at(-1);
    if (!parent) return Object.assign(reading, { exact, span }) && '';
    const [step, keyRange] = Array.isArray(parent.container) ? [parent.container.length] : (key as [string, Range]);
    const earlier = parent.span.members?.get(step)?.key;
    if (earlier && keyRange) {
      const path = [...open.slice(1).map((level) => level.step), step];
      parseErrors.push({
        ...parseError('duplicateKey', keyRange.start, { key: step, line: lines.positionAt(earlier.start).line }),
        path,
      });
    }
    span.key = keyRange;
    parent.span.members?.set(step, span);
    putExact(parent.container, step, exact);
    return step;
  };
  const begin = (container: Container, offset: number): void => {
    const span = { ...rangeAt(offset, 1), members: new Map() };
    open.push({ container, span, step: add({ value: container }, span) });
  };
  const end = (offset: number): void => void ((open.pop() as { span: Span }).span.end = original(offset) + 1);

  visit(strict, {
    onObjectBegin: (offset) => begin({}, offset),
    onArrayBegin: (offset) => begin([], offset),
    onObjectEnd: end,
    onArrayEnd: end,
    onObjectProperty: (name, offset, length) => void (key = [name, rangeAt(offset, length)]),
    onLiteralValue: (value: Json, offset, length) =>
      void add(
        typeof value === 'number' ? exactNumber(strict.slice(offset, offset + length)) : { value },
        rangeAt(offset, length),
      ),
  });
  return reading;
}
