import { InputError } from '../source/input-error.js';
import { isObject, type Json, type JsonObject } from '../source/json.js';
import { MAX_EXPANSION } from '../source/limits.js';
import { toPointer } from '../source/path.js';
import { Documents, NO_FILE, splitFragment, type Located } from './documents.js';
import { hasKeywordsOf, type Draft } from './draft.js';
import { DynamicScope } from './dynamic-scope.js';
import { checkExpansion } from './expansion.js';
import { isDataReference, malformedKeywords } from './keyword-forms.js';
import { ASSERTIONS } from './keywords.js';
import { SchemaNode } from './node.js';
import { readNode } from './read-node.js';
import { References, type ReferenceSources } from './references.js';

export interface LoadOptions extends ReferenceSources {
  /** The document's own URL. Its fragment names the schema within the document. */
  url?: string | undefined;
  /** The draft of a schema that names none. */
  draft?: Draft | undefined;
  /** Lets keywords hold Ajv's `{ $data }`. */
  dataReferences?: boolean | undefined;
  /** For the linter: reads all that can be read, also what nothing refers to, and lists errors instead of failing. */
  tolerant?: boolean | undefined;
}

export interface LoadedSchema {
  root: SchemaNode;
  nodes: SchemaNode[];
  /** What was ignored or read leniently, in English, for the schema's author. */
  warnings: string[];
  /** The errors of a tolerant load. One with no keyword is a cycle or a limit: the nodes must then not be evaluated. */
  errors: { keyword?: string; error: InputError }[];
}

/** A reference that has yet to be followed. */
interface Link {
  node: SchemaNode;
  keyword: string;
  from: Located;
  scope: DynamicScope;
}

const REFERENCE_KEYWORDS = ['$ref', '$dynamicRef', '$recursiveRef'];

const LONGEST_EXCERPT = 60;

function excerptOf(value: Json | undefined): string {
  const text = JSON.stringify(value);
  return text.length > LONGEST_EXCERPT ? `${text.slice(0, LONGEST_EXCERPT)}…` : text;
}

class Loader {
  readonly #documents = new Documents();
  readonly #nodes: SchemaNode[] = [];
  readonly #errors: LoadedSchema['errors'] = [];
  #links: Link[] = [];
  #dynamicNodes = 0;

  constructor(private readonly options: LoadOptions) {}

  async load(document: Json): Promise<LoadedSchema> {
    const { url = NO_FILE, draft } = this.options;
    const [address, fragment] = splitFragment(url);
    const main = this.#documents.add(address, document, '', draft && { draft, guessed: false });
    const start = this.#documents.find(main, fragment);
    if (!start) throw new InputError('brokenPointer', { ref: `#${fragment}` });
    const scope = new DynamicScope();
    const root = this.#nodeOf(start, scope);
    if (this.options.tolerant) {
      for (const located of [...this.#documents.all()]) this.#nodeOf(located, scope.enter(main));
    }
    await this.#followLinks(new References(this.#documents, main, this.options));
    try {
      checkExpansion(this.#nodes);
    } catch (error) {
      this.#report(error as InputError);
    }
    return { root, nodes: this.#nodes, errors: this.#errors, warnings: [] };
  }

  #report(error: InputError, keyword?: string): void {
    if (!this.options.tolerant) throw error;
    this.#errors.push({ keyword, error });
  }

  /** Works in rounds, because a target may have references of its own. */
  async #followLinks(references: References): Promise<void> {
    while (this.#links.length) {
      const links = this.#links;
      this.#links = [];
      // Files are fetched in parallel, but linked in the schema's order, which is the order of the fields.
      const targets = await Promise.all(links.map((link) => this.#follow(link, references)));
      for (const [index, { node, scope }] of links.entries()) {
        const target = targets[index];
        if (!target) continue;
        node.allOf ??= [];
        node.allOf.unshift(this.#nodeOf(target, scope));
      }
    }
  }

  async #follow({ node, keyword, from, scope }: Link, references: References): Promise<Located | undefined> {
    const ref = node.keywords[keyword] as string;
    try {
      const target = await references.follow(ref, from.resource);
      if (!isObject(target.schema) && typeof target.schema !== 'boolean') throw new InputError('notSchema');
      const name = splitFragment(ref)[1];
      const isDynamic = keyword !== '$ref' && target.resource.dynamicAnchors.get(name) === target.schema;
      const outermost = isDynamic ? scope.anchors.get(name) : undefined;
      return outermost ? this.#documents.locate(outermost, target.resource, () => target.pointer) : target;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.#report(new InputError('brokenRef', { ref, where: node.pointer }, '', error), keyword);
      return undefined;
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

    const node = new SchemaNode(this.#wellFormed(schema, pointer), pointer, resource.dialect);
    scope.nodes.set(schema, node);
    this.#nodes.push(node);
    this.#queueReferences(node, located, scope);
    readNode(node, (subschema, ...steps) => {
      const inner = this.#documents.locate(subschema, resource, () => pointer + toPointer(steps));
      return this.#nodeOf(inner, scope);
    });
    return node;
  }

  /** Each dynamic scope has its own copy of a node, so their number needs a limit. */
  #countDynamicNode(where: string): void {
    this.#dynamicNodes += 1;
    if (this.#dynamicNodes > MAX_EXPANSION) throw new InputError('refExpansion', { where, limit: MAX_EXPANSION });
  }

  #queueReferences(node: SchemaNode, from: Located, scope: DynamicScope): void {
    const isModern = hasKeywordsOf(node.dialect, '2019-09');
    // Up to draft-07, every keyword beside a `$ref` is ignored.
    if (!isModern && node.keywords.$ref !== undefined) node.rules = {};
    for (const keyword of isModern ? REFERENCE_KEYWORDS : ['$ref']) {
      if (node.keywords[keyword] !== undefined) this.#links.push({ node, keyword, from, scope });
    }
  }

  /** Throws on a malformed keyword. A tolerant load leaves the keyword out instead. */
  #wellFormed(schema: JsonObject, where: string): JsonObject {
    const { dataReferences, tolerant } = this.options;
    const holdsData = (keyword: string): boolean =>
      Boolean(dataReferences) && ASSERTIONS.has(keyword) && isDataReference(schema[keyword]);
    const malformed = malformedKeywords(schema).filter((keyword) => !holdsData(keyword));
    const [keyword] = malformed;
    if (keyword === undefined) return schema;
    if (tolerant) return Object.fromEntries(Object.entries(schema).filter(([name]) => !malformed.includes(name)));
    throw new InputError('badKeyword', { keyword, where, value: excerptOf(schema[keyword]) });
  }
}

/** Reads a schema, and all that it refers to, into a graph of nodes. The document must not change afterwards. */
export function loadSchema(document: Json, options: LoadOptions = {}): Promise<LoadedSchema> {
  return new Loader(options).load(document);
}
