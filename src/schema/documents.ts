import { isObject, own, type Json, type JsonObject } from '../source/json.js';
import { fromPointer, toPointer } from '../source/path.js';
import { dialectOf, isAtLeast, type Dialect } from './draft.js';
import { eachSubschema } from './keywords.js';

/** The base URL of a schema that came from no file. */
export const NO_FILE = 'schema-form:/';

/** A file, or a part of one that has its own `$id`. References are resolved against it. */
export interface Resource {
  uri: string;
  /** The URL of the file that holds it. */
  file: string;
  root: Json;
  pointer: string;
  dialect: Dialect;
  anchors: Map<string, JsonObject>;
  /** `$recursiveAnchor` is stored under the empty name. */
  dynamicAnchors: Map<string, JsonObject>;
}

/** A subschema, and where it is. */
export interface Located {
  schema: Json;
  resource: Resource;
  /** Its `schemaPath`: a pointer, after the file's URL if that is not the main file. */
  pointer: string;
}

export function splitFragment(reference: string): [address: string, fragment: string] {
  const hash = reference.indexOf('#');
  if (hash < 0) return [reference, ''];
  const fragment = reference.slice(hash + 1);
  try {
    return [reference.slice(0, hash), decodeURIComponent(fragment)];
  } catch {
    return [reference.slice(0, hash), fragment];
  }
}

export function resolveUrl(address: string, base: string): string {
  try {
    return address ? new URL(address, base).href : base;
  } catch {
    return address;
  }
}

function identifier(schema: JsonObject, { dialect, root }: Resource): Json | undefined {
  const { draft, guessed } = dialect;
  if (guessed) return schema.$id ?? schema.id;
  // Up to draft-07, every keyword beside a `$ref` is ignored. A file's own identifier is still meant as its base.
  const isIgnored = !isAtLeast(draft, '2019-09') && typeof schema.$ref === 'string' && schema !== root;
  if (isIgnored) return undefined;
  return isAtLeast(draft, '06') ? schema.$id : schema.id;
}

function createResource(uri: string, file: string, root: Json, pointer: string, dialect: Dialect): Resource {
  return { uri, file, root, pointer, dialect, anchors: new Map(), dynamicAnchors: new Map() };
}

function indexAnchors(schema: JsonObject, resource: Resource): void {
  const { $anchor, $dynamicAnchor, $recursiveAnchor } = schema;
  if (typeof $anchor === 'string') resource.anchors.set($anchor, schema);
  if (typeof $dynamicAnchor === 'string') {
    resource.anchors.set($dynamicAnchor, schema);
    resource.dynamicAnchors.set($dynamicAnchor, schema);
  }
  if ($recursiveAnchor === true && schema === resource.root) resource.dynamicAnchors.set('', schema);
}

/** The files that have been read, with an index of their identifiers and anchors. */
export class Documents {
  readonly #resources = new Map<string, Resource>();
  readonly #located = new Map<JsonObject, Located>();

  /** `label` goes before the pointers into this file. `file` is where it was read, if it is a local copy. */
  add(url: string, document: Json, label: string, inherited?: Dialect, file = url): Resource {
    let resource = createResource(url, file, document, `${label}#`, dialectOf(document, inherited));
    if (isObject(document)) resource = this.#index(document, resource, resource.pointer).resource;
    this.#resources.set(url, resource);
    return resource;
  }

  resource(uri: string): Resource | undefined {
    return this.#resources.get(uri);
  }

  /** Every schema object that has been indexed, whether or not anything refers to it. */
  all(): Iterable<Located> {
    return this.#located.values();
  }

  /** Where a subschema is. `around` and `pointer` are used for one that is not in the index yet. */
  locate(schema: Json, around: Resource, pointer: () => string): Located {
    if (!isObject(schema)) return { schema, resource: around, pointer: pointer() };
    return this.#located.get(schema) ?? this.#index(schema, around, pointer());
  }

  /** Follows a pointer or an anchor. */
  find(resource: Resource, fragment: string): Located | undefined {
    const isAnchor = fragment !== '' && !fragment.startsWith('/');
    if (isAnchor) return this.#located.get(resource.anchors.get(fragment) as JsonObject);
    let around = resource;
    let value: Json | undefined = resource.root;
    for (const step of fromPointer(fragment)) {
      around = this.#located.get(value as JsonObject)?.resource ?? around;
      value = own(value, step);
    }
    return value === undefined ? undefined : this.locate(value, around, () => resource.pointer + fragment);
  }

  #index(schema: JsonObject, around: Resource, pointer: string): Located {
    const resource = this.#indexIdentifier(schema, around, pointer);
    indexAnchors(schema, resource);
    const located = { schema, resource, pointer };
    this.#located.set(schema, located);
    eachSubschema(schema, (subschema, steps) => this.#index(subschema, resource, pointer + toPointer(steps)));
    return located;
  }

  /** Returns the resource that the schema belongs to: a new one if its `$id` gives a new base URL. */
  #indexIdentifier(schema: JsonObject, around: Resource, pointer: string): Resource {
    const id = identifier(schema, around);
    if (typeof id !== 'string') return around;
    const [address, anchor] = splitFragment(id);
    const uri = resolveUrl(address, around.uri);
    let resource = around;
    if (uri !== around.uri) {
      resource = createResource(uri, around.file, schema, pointer, dialectOf(schema, around.dialect));
      if (!this.#resources.has(uri)) this.#resources.set(uri, resource);
    }
    if (anchor) resource.anchors.set(anchor, schema);
    return resource;
  }
}
