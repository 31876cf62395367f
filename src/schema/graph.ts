import { InputError } from '../source/input-error.js';
import { isObject, type Json, type JsonObject } from '../source/json.js';
import { MAX_EXPANSION } from '../source/limits.js';
import { toPointer } from '../source/path.js';
import { shortened } from '../source/words.js';
import { splitFragment, type Documents, type Located, type Resource } from './documents.js';
import { hasKeywordsOf } from './draft.js';
import { DynamicScope } from './dynamic-scope.js';
import { isDataReference, malformedKeywords } from './keyword-forms.js';
import { ASSERTIONS } from './keywords.js';
import { SchemaNode } from './node.js';
import { readNode } from './read-node.js';
import type { References } from './references.js';

/** A schema's files. Several graphs can be built from them, and each file is still read once. */
export interface GraphSource {
  documents: Documents;
  references: References;
  main: Resource;
  /** Names the root within the main file. */
  fragment: string;
}

export interface GraphOptions {
  dataReferences?: boolean | undefined;
  /** Also reads the subschemas that nothing refers to. */
  tolerant?: boolean | undefined;
  /** Gives the keywords to read in place of those that a subschema has. */
  rewrite?: ((schema: JsonObject) => JsonObject) | undefined;
  /** Gives a well-formed copy of a subschema. By default its malformed keywords are left out. */
  fixKeywords?: (schema: JsonObject, malformed: string[], where: string) => JsonObject;
}

export interface LoadError {
  keyword?: string;
  error: InputError;
}

/** Where a node was read, which is what its references are resolved against. */
interface Origin {
  resource: Resource;
  scope: DynamicScope;
}

/** A reference that has yet to be followed. */
interface Link {
  node: SchemaNode;
  keyword: string;
}

const REFERENCE_KEYWORDS = ['$ref', '$dynamicRef', '$recursiveRef'];

const LONGEST_EXCERPT = 60;

export function excerptOf(value: Json | undefined): string {
  const text = JSON.stringify(value);
  return shortened(text, LONGEST_EXCERPT);
}

/** The nodes of a schema. They are complete after `followLinks`, but may have cycles. */
export class SchemaGraph {
  readonly root: SchemaNode;
  readonly nodes: SchemaNode[] = [];
  /** The references that could not be followed, each with the node that holds it. */
  readonly errors: (LoadError & Link)[] = [];
  /** The first malformed keyword. */
  keywordError: InputError | undefined;
  readonly #origins = new Map<SchemaNode, Origin>();
  #links: Link[] = [];
  #dynamicNodes = 0;

  constructor(
    private readonly source: GraphSource,
    private readonly options: GraphOptions,
  ) {
    const { documents, main, fragment } = source;
    const start = documents.find(main, fragment);
    if (!start) throw new InputError('brokenPointer', { ref: `#${fragment}` });
    const scope = new DynamicScope();
    this.root = this.#nodeOf(start, scope);
    if (options.tolerant) {
      for (const located of [...documents.all()]) this.#nodeOf(located, scope.enter(main));
    }
  }

  /** Works in rounds, because a target may have references of its own. */
  async followLinks(): Promise<void> {
    while (this.#links.length) {
      const links = this.#links;
      this.#links = [];
      // Files are fetched in parallel, but linked in the schema's order, which is the order of the fields.
      const targets = await Promise.all(
        links.map(({ node, keyword }) => this.#locate(node, node.keywords[keyword] as string, keyword)),
      );
      for (const [index, { node, keyword }] of links.entries()) {
        const target = targets[index] as Located | InputError;
        if (target instanceof InputError) {
          this.errors.push({ node, keyword, error: target });
        } else {
          node.allOf ??= [];
          node.allOf.unshift(this.#nodeOf(target, this.#originOf(node).scope));
        }
      }
    }
  }

  /** The target of a reference that a node has outside `$ref`, or why there is none. Call `followLinks` after it. */
  async resolve(node: SchemaNode, ref: string): Promise<SchemaNode | InputError> {
    const target = await this.#locate(node, ref, '$ref');
    return target instanceof InputError ? target : this.#nodeOf(target, this.#originOf(node).scope);
  }

  #originOf(node: SchemaNode): Origin {
    return this.#origins.get(node) as Origin;
  }

  async #locate(node: SchemaNode, ref: string, keyword: string): Promise<Located | InputError> {
    const { documents, references } = this.source;
    const { resource, scope } = this.#originOf(node);
    try {
      const target = await references.follow(ref, resource);
      if (!isObject(target.schema) && typeof target.schema !== 'boolean') throw new InputError('notSchema');
      const name = splitFragment(ref)[1];
      const isDynamic = keyword !== '$ref' && target.resource.dynamicAnchors.get(name) === target.schema;
      const outermost = isDynamic ? scope.anchors.get(name) : undefined;
      return outermost ? documents.locate(outermost, target.resource, () => target.pointer) : target;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return new InputError('brokenRef', { ref, where: node.pointer }, '', error);
    }
  }

  #nodeOf(located: Located, outer: DynamicScope): SchemaNode {
    const { schema, resource, pointer } = located;
    if (typeof schema === 'boolean') {
      const node = new SchemaNode({}, pointer, resource.dialect);
      node.never = !schema;
      return node;
    }
    if (!isObject(schema)) throw new InputError('notSchema');
    const scope = outer.enter(resource);
    const known = scope.nodes.get(schema);
    if (known) return known;
    if (scope.anchors.size) this.#countDynamicNode(pointer);

    const keywords = this.options.rewrite?.(schema) ?? schema;
    const node = new SchemaNode(this.#wellFormed(keywords, pointer), pointer, resource.dialect);
    scope.nodes.set(schema, node);
    this.nodes.push(node);
    this.#queueReferences(node, { resource, scope });
    readNode(node, (subschema, ...steps) => {
      const inner = this.source.documents.locate(subschema, resource, () => pointer + toPointer(steps));
      return this.#nodeOf(inner, scope);
    });
    return node;
  }

  /** Each dynamic scope has its own copy of a node, so their number needs a limit. */
  #countDynamicNode(where: string): void {
    this.#dynamicNodes += 1;
    if (this.#dynamicNodes > MAX_EXPANSION) throw new InputError('refExpansion', { where, limit: MAX_EXPANSION });
  }

  #queueReferences(node: SchemaNode, origin: Origin): void {
    this.#origins.set(node, origin);
    const isModern = hasKeywordsOf(node.dialect, '2019-09');
    // Up to draft-07, every keyword beside a `$ref` is ignored.
    if (!isModern && node.keywords.$ref !== undefined) node.rules = {};
    for (const keyword of isModern ? REFERENCE_KEYWORDS : ['$ref']) {
      if (node.keywords[keyword] !== undefined) this.#links.push({ node, keyword });
    }
  }

  #wellFormed(schema: JsonObject, where: string): JsonObject {
    const { dataReferences, fixKeywords } = this.options;
    const holdsData = (keyword: string): boolean =>
      Boolean(dataReferences) && ASSERTIONS.has(keyword) && isDataReference(schema[keyword]);
    const malformed = malformedKeywords(schema).filter((keyword) => !holdsData(keyword));
    const [keyword] = malformed;
    if (keyword === undefined) return schema;
    if (fixKeywords) return fixKeywords(schema, malformed, where);
    this.keywordError ??= new InputError('badKeyword', { keyword, where, value: excerptOf(schema[keyword]) });
    return Object.fromEntries(Object.entries(schema).filter(([name]) => !malformed.includes(name)));
  }
}
