import { InputError } from '../source/input-error.js';
import { isObject, type Json, type JsonObject } from '../source/json.js';
import { MAX_EXPANSION } from '../source/limits.js';
import { toPointer } from '../source/path.js';
import { Documents, NO_FILE, splitFragment, type Located } from './documents.js';
import { isAtLeast, type Draft } from './draft.js';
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
  /** For the linter: reads all that can be read, also what nothing refers to, and lists faults instead of failing. */
  tolerant?: boolean | undefined;
}

export interface LoadedSchema {
  root: SchemaNode;
  nodes: SchemaNode[];
  /** What a tolerant load passed over. After a fault of expansion the nodes must not be used to check values. */
  faults: { keyword?: string; error: InputError }[];
}

interface Link {
  node: SchemaNode;
  keyword: string;
  from: Located;
  scope: DynamicScope;
}

const REFERENCE_KEYWORDS = ['$ref', '$dynamicRef', '$recursiveRef'];

function brief(value: Json | undefined): string {
  const text = JSON.stringify(value);
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}

class Loader {
  readonly #documents = new Documents();
  readonly #nodes: SchemaNode[] = [];
  readonly #faults: LoadedSchema['faults'] = [];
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
    if (this.options.tolerant)
      for (const located of [...this.#documents.all()]) this.#nodeOf(located, scope.enter(main));

    const references = new References(this.#documents, main, this.options);
    while (this.#links.length) {
      const links = this.#links;
      this.#links = [];
      // Files are fetched side by side, but linked in the schema's order, which is the order of the fields.
      const targets = await Promise.all(links.map((link) => this.#follow(link, references)));
      links.forEach(
        (link, index) => targets[index] && (link.node.allOf ??= []).unshift(this.#nodeOf(targets[index], link.scope)),
      );
    }
    try {
      checkExpansion(this.#nodes);
    } catch (error) {
      this.#fault(error as InputError);
    }
    return { root, nodes: this.#nodes, faults: this.#faults };
  }

  #fault(error: InputError, keyword?: string): undefined {
    if (!this.options.tolerant) throw error;
    this.#faults.push({ keyword, error });
  }

  async #follow({ node, keyword, from, scope }: Link, references: References): Promise<Located | undefined> {
    const ref = node.keywords[keyword] as string;
    try {
      const target = await references.follow(ref, from.resource);
      if (!isObject(target.schema) && typeof target.schema !== 'boolean') throw new InputError('notSchema');
      const name = splitFragment(ref)[1];
      const outermost =
        keyword !== '$ref' && target.resource.dynamicAnchors.get(name) === target.schema && scope.anchors.get(name);
      return outermost ? this.#documents.locate(outermost, target.resource, () => target.pointer) : target;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return this.#fault(new InputError('brokenRef', { ref, where: node.pointer }, '', error), keyword);
    }
  }

  #nodeOf(located: Located, outer: DynamicScope): SchemaNode {
    const { schema, resource, pointer } = located;
    if (typeof schema === 'boolean')
      return Object.assign(new SchemaNode({}, pointer, resource.dialect), { never: !schema });
    if (!isObject(schema)) throw new InputError('notSchema');
    const scope = outer.enter(resource);
    let node = scope.nodes.get(schema);
    if (node) return node;
    if (scope.anchors.size && ++this.#dynamicNodes > MAX_EXPANSION)
      throw new InputError('refExpansion', { where: pointer, limit: MAX_EXPANSION });

    node = new SchemaNode(this.#wellFormed(schema, pointer), pointer, resource.dialect);
    scope.nodes.set(schema, node);
    this.#nodes.push(node);
    const isModern = resource.dialect.guessed || isAtLeast(resource.dialect.draft, '2019-09');
    if (!isModern && node.keywords.$ref !== undefined) node.rules = {};
    for (const keyword of isModern ? REFERENCE_KEYWORDS : ['$ref']) {
      if (node.keywords[keyword] !== undefined) this.#links.push({ node, keyword, from: located, scope });
    }
    readNode(node, (subschema, ...steps) =>
      this.#nodeOf(
        this.#documents.locate(subschema, resource, () => pointer + toPointer(steps)),
        scope,
      ),
    );
    return node;
  }

  #wellFormed(schema: JsonObject, where: string): JsonObject {
    const { dataReferences, tolerant } = this.options;
    const malformed = malformedKeywords(schema).filter(
      (keyword) => !(dataReferences && ASSERTIONS.has(keyword) && isDataReference(schema[keyword])),
    );
    const [keyword] = malformed;
    if (keyword === undefined) return schema;
    if (tolerant) return Object.fromEntries(Object.entries(schema).filter(([name]) => !malformed.includes(name)));
    throw new InputError('badKeyword', { keyword, where, value: brief(schema[keyword]) });
  }
}

/** Reads a schema, and all that it refers to, into a graph of nodes. The document must not change afterwards. */
export function loadSchema(document: Json, options: LoadOptions = {}): Promise<LoadedSchema> {
  return new Loader(options).load(document);
}
