import {
  isAlias,
  isMap,
  isScalar,
  isSeq,
  parseAllDocuments,
  type Alias,
  type Document,
  type ParsedNode,
  type Scalar,
  type Tags,
  type YAMLMap,
} from 'yaml';
import type { Values } from '../locales/translate.js';
import { entriesOf, exactNumber, putExact, type ExactValue } from './exact-value.js';
import { isObject, type Container, type JsonObject } from './json.js';
import { JSON_NUMBER } from './lexical.js';
import { MAX_ALIASED_VALUES, MAX_DEPTH } from './limits.js';
import type { Lines } from './lines.js';
import type { Path, Step } from './path.js';
import { FatalParseError, parseError, type ParseError, type Reading, type Span } from './source.js';

/** More `[`, `{` or `- ` in a row than the limit allows. */
const TOO_DEEP = new RegExp(`(?:[[{]\\s*|- ){${MAX_DEPTH + 1}}`);

const TAG_PREFIX = 'tag:yaml.org,2002:';

/** These go before the parser's own tags. An ordered map or a list of pairs stays the list that it is written as. */
const OWN_TAGS: Tags = [
  { tag: `${TAG_PREFIX}omap`, collection: 'seq', resolve: (list) => list },
  { tag: `${TAG_PREFIX}pairs`, collection: 'seq', resolve: (list) => list },
  // Its line breaks are only layout, and base64 has none.
  { tag: `${TAG_PREFIX}binary`, resolve: (text: string) => text.replace(/\s/g, '') },
];

function fail(kind: ParseError['kind'], offset: number, values?: Values): never {
  throw new FatalParseError(parseError(kind, offset, values));
}

function exactScalar({ value, source, range, tag }: Scalar.Parsed): ExactValue {
  // The parser leaves `!!float 1` a text.
  if (tag === `${TAG_PREFIX}float` && JSON_NUMBER.test(source)) return exactNumber(source);
  if (typeof value === 'bigint') return exactNumber(String(value));
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return { value };
  // JSON has no dates or binary data, so those stay as they were written.
  if (typeof value !== 'number') return { value: source };
  if (JSON_NUMBER.test(source)) return exactNumber(source);
  if (!Number.isFinite(value)) fail('yamlNumber', range[0], { word: source });
  return { value };
}

/** Applies a merge key (`<<`): the object gets the keys that it lacks. False if the value cannot be merged. */
function mergeInto(object: JsonObject, { value }: ExactValue): boolean {
  const sources = [value].flat();
  if (!sources.length || !sources.every(isObject)) return false;
  for (const [key, inherited] of sources.flatMap(entriesOf)) {
    if (!Object.hasOwn(object, key)) putExact(object, key, inherited);
  }
  return true;
}

/** Turns the parser's nodes into JSON. Its own `toJS` loses positions and digits, and refuses ordinary use of aliases. */
class Converter {
  readonly parseErrors: ParseError[] = [];
  readonly #anchors = new Map<string, ParsedNode>();
  readonly #targets = new Map<ParsedNode, ParsedNode | undefined>();
  #aliasDepth = 0;
  #aliasedValues = 0;

  constructor(private readonly lines: Lines) {}

  convert(node: ParsedNode | null, path: Path, offset: number): [ExactValue, Span] {
    const [start, end] = node?.range ?? [offset, offset];
    if (path.length > MAX_DEPTH) fail('tooDeep', start, { limit: MAX_DEPTH });
    if (this.#aliasDepth) this.#aliasedValues++;
    if (this.#aliasedValues > MAX_ALIASED_VALUES) fail('yamlExpansion', start, { limit: MAX_ALIASED_VALUES });
    if (isAlias(node)) return this.#alias(node, path, start);

    const span: Span = { start, end };
    let exact: ExactValue = { value: null };
    if (isScalar(node)) exact = exactScalar(node);
    else if (isMap(node)) exact = { value: this.#map(node, path, span) };
    else if (isSeq(node)) exact = { value: this.#list(node.items as ParsedNode[], path, span) };
    if (node?.anchor && !this.#aliasDepth) this.#anchors.set(node.anchor, node);
    return [exact, span];
  }

  #alias(alias: Alias.Parsed, path: Path, offset: number): [ExactValue, Span] {
    // An anchor's name can be used again, so an alias keeps the target that it had when it was first met.
    if (!this.#targets.has(alias)) this.#targets.set(alias, this.#anchors.get(alias.source));
    const target = this.#targets.get(alias);
    if (!target) fail('yamlAlias', offset, { name: alias.source });
    this.#aliasDepth++;
    const converted = this.convert(target, path, offset);
    this.#aliasDepth--;
    return converted;
  }

  #list(items: ParsedNode[], path: Path, span: Span): Container {
    const list: Container = [];
    span.members = new Map();
    for (const [index, item] of items.entries()) {
      const [exact, member] = this.convert(item, [...path, index], span.start);
      putExact(list, index, exact);
      span.members.set(index, member);
    }
    return list;
  }

  #map(node: YAMLMap.Parsed, path: Path, span: Span): JsonObject {
    const object: JsonObject = {};
    const members = new Map<Step, Span>();
    span.members = members;
    for (const { key, value } of node.items) {
      if (!isScalar(key)) fail('yamlKey', key?.range[0] ?? span.start);
      const [start, end] = key.range;
      const name = typeof key.value === 'string' ? key.value : key.source;
      const [exact, member] = this.convert(value, [...path, name], end);
      const isMergeKey = name === '<<' && key.type === 'PLAIN';
      if (isMergeKey) {
        const isMerged = mergeInto(object, exact);
        if (isMerged) continue;
      }
      const earlierKey = members.get(name)?.key;
      // A duplicate inside an alias has been reported at its anchor.
      if (earlierKey && !this.#aliasDepth) {
        const { line } = this.lines.positionAt(earlierKey.start);
        this.parseErrors.push({ ...parseError('duplicateKey', start, { key: name, line }), path: [...path, name] });
      }
      putExact(object, name, exact);
      members.set(name, { ...member, key: { start, end } });
    }
    return object;
  }
}

function isEmptyDocument({ contents, errors }: Document.Parsed): boolean {
  const hasContents = contents !== null && contents.range[1] > contents.range[0];
  return !hasContents && !errors.length;
}

/** The root node of the text's only document. */
function parseRoot(text: string): ParsedNode {
  // The parser recurses, and is slow to give up on deep nesting.
  const tooDeepAt = text.search(TOO_DEEP);
  if (tooDeepAt >= 0) fail('tooDeep', tooDeepAt, { limit: MAX_DEPTH });

  // The parser does not take a lone CR for a line break, and its own search for duplicate keys is quadratic.
  const documents = parseAllDocuments(text.replace(/\r(?!\n)/g, '\n'), {
    uniqueKeys: false,
    intAsBigInt: true,
    prettyErrors: false,
    customTags: (tags) => [...OWN_TAGS, ...tags],
  });
  const [document, second] = documents.filter((candidate) => !isEmptyDocument(candidate));
  const [error] = document?.errors ?? [];
  if (error) fail('yaml', error.pos[0], { detail: error.message.replace(/\.$/, '') });
  if (second) fail('yamlDocuments', second.range[0]);
  if (!document?.contents) fail('empty', 0);
  return document.contents;
}

export function readYaml(text: string, lines: Lines): Reading {
  const converter = new Converter(lines);
  try {
    const [exact, span] = converter.convert(parseRoot(text), [], 0);
    return { exact, span, parseErrors: converter.parseErrors };
  } catch (error) {
    if (error instanceof FatalParseError) return { parseErrors: [error.parseError] };
    // The call stack overflowed.
    if (error instanceof RangeError) return { parseErrors: [parseError('tooDeep', 0, { limit: MAX_DEPTH })] };
    throw error;
  }
}
