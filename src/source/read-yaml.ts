import { isAlias, isMap, isScalar, isSeq, parseAllDocuments, type ParsedNode, type Scalar, type YAMLMap } from 'yaml';
import type { Values } from '../locales/translate.js';
import { entriesOf, exactNumber, putExact, type ExactValue } from './exact-value.js';
import { isObject, type Container, type JsonObject } from './json.js';
import { MAX_ALIASED_VALUES, MAX_DEPTH } from './limits.js';
import type { Lines } from './lines.js';
import type { Path } from './path.js';
import { parseError, type ParseError, type Reading, type Span } from './source.js';

class Fatal extends Error {
  constructor(readonly parseError: ParseError) {
    super(parseError.message);
  }
}

function fail(kind: ParseError['kind'], offset: number, values?: Values): never {
  throw new Fatal(parseError(kind, offset, values));
}

function exactScalar({ value, source, range }: Scalar.Parsed): ExactValue {
  if (typeof value === 'bigint') return exactNumber(String(value));
  if (typeof value !== 'number')
    return { value: typeof value === 'string' || typeof value === 'boolean' || value === null ? value : source };
  if (/^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/.test(source)) return exactNumber(source);
  return Number.isFinite(value) ? { value } : fail('yamlNumber', range[0], { word: source });
}

/** Turns the parser's nodes into JSON. Its own `toJS` would lose positions and digits, and refuses ordinary use of aliases. */
class Converter {
  readonly parseErrors: ParseError[] = [];
  readonly #anchors = new Map<string, ParsedNode>();
  readonly #targets = new Map<ParsedNode, ParsedNode | undefined>();
  #aliasDepth = 0;
  #aliased = 0;

  constructor(private readonly lines: Lines) {}

  convert(node: ParsedNode | null, path: Path, offset: number): [ExactValue, Span] {
    const [start, end] = node?.range ?? [offset, offset];
    if (path.length > MAX_DEPTH) fail('tooDeep', start, { limit: MAX_DEPTH });
    if (this.#aliasDepth && ++this.#aliased > MAX_ALIASED_VALUES)
      fail('yamlExpansion', start, { limit: MAX_ALIASED_VALUES });
    if (isAlias(node)) {
      // An anchor's name can be used again, so an alias keeps the target that it had when it was first met.
      if (!this.#targets.has(node)) this.#targets.set(node, this.#anchors.get(node.source));
      this.#aliasDepth++;
      const converted = this.convert(
        this.#targets.get(node) ?? fail('yamlAlias', start, { name: node.source }),
        path,
        start,
      );
      this.#aliasDepth--;
      return converted;
    }
    const span: Span = { start, end };
    let exact: ExactValue = { value: null };
    if (isScalar(node)) exact = exactScalar(node);
    else if (isMap(node)) exact = { value: this.#map(node, path, span) };
    else if (isSeq(node)) exact = { value: this.#list(node.items as ParsedNode[], path, span) };
    if (node?.anchor && !this.#aliasDepth) this.#anchors.set(node.anchor, node);
    return [exact, span];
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
    const members = (span.members = new Map());
    for (const { key, value } of node.items) {
      if (!isScalar(key)) fail('yamlKey', key?.range[0] ?? span.start);
      const [start, end] = key.range;
      const name = typeof key.value === 'string' ? key.value : key.source;
      const [exact, member] = this.convert(value, [...path, name], end);
      const merged = name === '<<' && key.type === 'PLAIN' ? [exact.value].flat() : [];
      if (merged.length && merged.every(isObject)) {
        for (const [other, inherited] of merged.flatMap(entriesOf))
          if (!Object.hasOwn(object, other)) putExact(object, other, inherited);
        continue;
      }
      const earlier = (members.get(name) as Span | undefined)?.key;
      if (earlier && !this.#aliasDepth)
        this.parseErrors.push({
          ...parseError('duplicateKey', start, { key: name, line: this.lines.positionAt(earlier.start).line }),
          path: [...path, name],
        });
      putExact(object, name, exact);
      members.set(name, { ...member, key: { start, end } });
    }
    return object;
  }
}

/** The parser is slow to give up on deep nesting, and recurses. */
function checkFlowDepth(text: string): void {
  const run = new RegExp(`(?:[[{]\\s*|- ){${MAX_DEPTH + 1}}`).exec(text);
  if (run) fail('tooDeep', run.index, { limit: MAX_DEPTH });
}

export function readYaml(text: string, lines: Lines): Reading {
  const converter = new Converter(lines);
  try {
    checkFlowDepth(text);
    // The parser does not take a lone CR for a line break, and its own search for duplicate keys is quadratic.
    const documents = parseAllDocuments(text.replace(/\r(?!\n)/g, '\n'), {
      uniqueKeys: false,
      intAsBigInt: true,
      prettyErrors: false,
    });
    const [document, second] = documents.filter(
      ({ contents, errors }) => errors.length || (contents && contents.range[1] > contents.range[0]),
    );
    const [error] = document?.errors ?? [];
    if (error) fail('yaml', error.pos[0], { detail: error.message.replace(/\.$/, '') });
    if (second) fail('yamlDocuments', second.range[0]);
    const [exact, span] = converter.convert(document?.contents ?? fail('empty', 0), [], 0);
    return { exact, span, parseErrors: converter.parseErrors };
  } catch (error) {
    if (error instanceof Fatal) return { parseErrors: [error.parseError] };
    if (error instanceof RangeError) return { parseErrors: [parseError('tooDeep', 0, { limit: MAX_DEPTH })] };
    throw error;
  }
}
