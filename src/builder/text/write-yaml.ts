/** Writes a changed value over the YAML that it was read from. A key that is the same keeps its lines and comments. */
import { entriesOf, exactItemsOf, type ExactValue } from '../../source/exact-value.js';
import { isContainer, isObject, type Container, type Json, type JsonObject } from '../../source/json.js';
import type { Range, Source, Span } from '../../source/source.js';
import { stringify } from '../../source/stringify.js';
import { yamlText } from '../../source/yaml-text.js';
import { originalOf } from '../values.js';
import { isSameValue, lineBreakOf, membersOf, reindented, spansOf, type Written } from './spans.js';

/** A key's whole lines, with the comments above it. */
interface Block extends Written, Range {
  key: Range;
}

function inFlowStyle(exact: ExactValue): string {
  const { value } = exact;
  if (Array.isArray(value)) return `[${exactItemsOf(value).map(inFlowStyle).join(', ')}]`;
  if (!isObject(value)) return typeof value === 'string' ? yamlText(value) : stringify(exact);
  return `{${entriesOf(value)
    .map(([key, member]) => `${yamlText(key)}: ${inFlowStyle(member)}`)
    .join(', ')}}`;
}

class YamlWriter {
  readonly #lineBreak: string;
  readonly #indentUnit: string;
  readonly #text: string;
  /** The keys of each map that has them on lines of their own. */
  readonly #blocks = new Map<Container, Block[]>();
  readonly #blockOf = new Map<Json, Block>();

  constructor(private readonly source: Source) {
    this.#lineBreak = lineBreakOf(source.text);
    this.#indentUnit = /:[ \t]*[\r\n]+( +)[^\s-]/.exec(source.text)?.[1] ?? '  ';
    this.#text = /[\r\n]$/.test(source.text) ? source.text : source.text + this.#lineBreak;
    for (const [container, span] of spansOf(source)) this.#index(container, span);
  }

  write(root: JsonObject): string {
    const blocks = this.#blocks.get(originalOf(root)) ?? [];
    const [first] = blocks;
    if (!first) return this.#entries(root, '');
    const text =
      this.#text.slice(0, first.start) +
      this.#entries(root, this.#indentOf(first)) +
      this.#text.slice(blocks.at(-1)?.end);
    return this.#text === this.source.text ? text : text.slice(0, -this.#lineBreak.length);
  }

  #index(container: Container, span: Span): void {
    const { lines } = this.source;
    const members = membersOf(container, span);
    const firstKey = members[0]?.span.key;
    if (!firstKey || this.#text[span.start] === '{') return;
    let start = firstKey.start - lines.indentAt(firstKey.start).length;
    if (lines.positionAt(start).column !== 1) return;
    const blocks = members.map((member) => {
      const key = member.span.key as Range;
      const lastLine = lines.positionAt(Math.max(key.end, member.span.end - 1)).line;
      const block = { ...member, key, start, end: lines.starts[lastLine] ?? this.#text.length };
      start = block.end;
      if (isContainer(member.exact.value)) this.#blockOf.set(member.exact.value, block);
      return block;
    });
    this.#blocks.set(container, blocks);
  }

  #indentOf({ key }: Block): string {
    return this.source.lines.indentAt(key.start);
  }

  #entries(map: JsonObject, indent: string): string {
    const byKey = new Map(this.#blocks.get(originalOf(map))?.map((block) => [block.step, block]));
    const lines = entriesOf(map).map(([key, exact]) => {
      const block =
        (isContainer(exact.value) ? this.#blockOf.get(originalOf(exact.value)) : undefined) ?? byKey.get(key);
      if (!block) return `${indent}${yamlText(key)}:${this.#fresh(exact, indent)}`;
      return reindented(`\n${this.#patched(block, key, exact)}`, this.#indentOf(block), indent).slice(1);
    });
    return lines.join('');
  }

  #patched(block: Block, key: string, exact: ExactValue): string {
    const text = this.#text;
    const { value } = exact;
    const { span } = block;
    const keyText = key === block.step ? text.slice(block.key.start, block.key.end) : yamlText(key);
    const head = text.slice(block.start, block.key.start) + keyText;
    if (isSameValue(exact, block.exact)) return head + text.slice(block.key.end, block.end);
    const [first] = isObject(value) && Object.keys(value).length ? (this.#blocks.get(originalOf(value)) ?? []) : [];
    if (first)
      return head + text.slice(block.key.end, first.start) + this.#entries(value as JsonObject, this.#indentOf(first));
    const isOnOneLine = !/[\r\n]/.test(text.slice(block.key.end, span.end)) && span.end > span.start;
    const wasEmpty = isContainer(block.exact.value) && !span.members?.size;
    if (!isOnOneLine || wasEmpty) return `${head}:${this.#fresh(exact, this.#indentOf(block))}`;
    return head + text.slice(block.key.end, span.start) + inFlowStyle(exact) + text.slice(span.end, block.end);
  }

  /** What follows a key's colon, to the end of its last line. */
  #fresh(exact: ExactValue, indent: string): string {
    const { value } = exact;
    if (!isObject(value) || !Object.keys(value).length) return ` ${inFlowStyle(exact)}${this.#lineBreak}`;
    return this.#lineBreak + this.#entries(value, indent + this.#indentUnit);
  }
}

export function writeYaml(source: Source, root: JsonObject): string {
  return new YamlWriter(source).write(root);
}
