/** Writes a changed value over the JSON that it was read from. All that is the same keeps its text. */
import { entriesOf, exactItemsOf, type ExactValue } from '../../source/exact-value.js';
import { isContainer, type Container, type Json } from '../../source/json.js';
import type { Source, Span } from '../../source/source.js';
import { stringify } from '../../source/stringify.js';
import { originalOf } from '../values.js';
import { isSameValue, lineBreakOf, membersOf, reindented, spansOf, type Written } from './spans.js';

/** A list of plain values stays on one line up to this length. */
const LONGEST_INLINE_LIST = 80;

/** Where a value goes: the indent of its line, and whether its container is written on one line. */
interface Layout {
  indent: string;
  isInline: boolean;
}

type Member = readonly [key: string | undefined, exact: ExactValue];

function membersIn(container: Container): Member[] {
  return Array.isArray(container) ? exactItemsOf(container).map((exact) => [undefined, exact]) : entriesOf(container);
}

const startOf = ({ span }: Written): number => span.key?.start ?? span.start;
const originalOfValue = (value: Json): Json => (isContainer(value) ? originalOf(value) : value);

class JsonWriter {
  readonly #spans: Map<Container, Span>;
  readonly #lineBreak: string;
  readonly #indentUnit: string;
  /** Empty in a file that has no spaces. */
  readonly #space: string;

  constructor(private readonly source: Source) {
    this.#spans = spansOf(source);
    this.#lineBreak = lineBreakOf(source.text);
    this.#indentUnit = /[\r\n]([ \t]+)"/.exec(source.text)?.[1] ?? '  ';
    this.#space = /":\S/.test(source.text) && !/": /.test(source.text) ? '' : ' ';
  }

  /** `former` is what stood in its place. */
  write(exact: ExactValue, layout: Layout, former?: Written): string {
    const { text, lines } = this.source;
    const { value } = exact;
    if (former && isSameValue(exact, former.exact)) return text.slice(former.span.start, former.span.end);
    if (!isContainer(value)) return stringify(exact);
    const isLikeFormer = isContainer(former?.exact.value) && Array.isArray(value) === Array.isArray(former.exact.value);
    const origin =
      !this.#spans.has(originalOf(value)) && isLikeFormer ? (former?.exact.value as Container) : originalOf(value);
    const span = this.#spans.get(origin);
    if (!span?.members?.size || !Object.keys(value).length) return this.#fresh(value, layout);
    return reindented(this.#patched(value, origin, span), lines.indentAt(span.start), layout.indent);
  }

  #patched(container: Container, origin: Container, span: Span): string {
    const { text, lines } = this.source;
    const written = membersOf(origin, span);
    const [first, last] = [written[0], written.at(-1)] as [Written, Written];
    const opening = text.slice(span.start + 1, startOf(first));
    const separators = new Map(
      written.slice(1).map((member, index) => [member, text.slice(written[index]?.span.end, startOf(member))]),
    );
    const isInline = !/[\r\n]/.test(text.slice(span.start, span.end));
    const usualSeparator = separators.get(last) ?? `,${/[\r\n]/.test(opening) ? opening : this.#space}`;
    const byKey = new Map(written.map((member) => [member.step, member]));
    const byValue = new Map(written.map((member) => [member.exact.value, member]));

    const parts = membersIn(container).map(([key, exact], index) => {
      const isFoundByValue = key === undefined || isContainer(exact.value);
      const former = byKey.get(key ?? -1) ?? (isFoundByValue ? byValue.get(originalOfValue(exact.value)) : undefined);
      const model = former ?? last;
      const separator = index ? (separators.get(model) ?? usualSeparator) : opening;
      const layout = { indent: lines.indentAt(startOf(model)), isInline };
      return separator + this.#keyText(key, model) + this.write(exact, layout, former);
    });
    return text.charAt(span.start) + parts.join('') + text.slice(last.span.end, span.end);
  }

  /** A key and its colon, written as the model's are. */
  #keyText(key: string | undefined, { step, span }: Written): string {
    if (key === undefined || !span.key) return '';
    const { text } = this.source;
    const quoted = key === step ? text.slice(span.key.start, span.key.end) : JSON.stringify(key);
    return quoted + text.slice(span.key.end, span.start);
  }

  #fresh(container: Container, { indent, isInline }: Layout): string {
    const [open, close] = Array.isArray(container) ? '[]' : '{}';
    const isShortList =
      Array.isArray(container) &&
      !container.some(isContainer) &&
      JSON.stringify(container).length <= LONGEST_INLINE_LIST;
    const inner = { indent: indent + this.#indentUnit, isInline };
    const parts = membersIn(container).map(([key, exact]) => {
      const keyText = key === undefined ? '' : `${JSON.stringify(key)}:${this.#space}`;
      return keyText + this.write(exact, isInline ? { indent, isInline } : inner);
    });
    if (!parts.length || isInline || isShortList) return `${open}${parts.join(`,${this.#space}`)}${close}`;
    const lineStart = this.#lineBreak + inner.indent;
    return `${open}${lineStart}${parts.join(`,${lineStart}`)}${this.#lineBreak}${indent}${close}`;
  }
}

export function writeJson(source: Source, value: Json): string {
  const { text, lines } = source;
  const span = source.span as Span;
  const root = { step: '', exact: source.exact as ExactValue, span };
  const written = new JsonWriter(source).write(
    { value },
    { indent: lines.indentAt(span.start), isInline: false },
    root,
  );
  return text.slice(0, span.start) + written + text.slice(span.end);
}
