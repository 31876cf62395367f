import { keysOf } from '../source/exact-value.js';
import { isObject, own, type Json, type JsonObject } from '../source/json.js';
import type { Step } from '../source/path.js';
import { hasKeywordsOf, type Draft } from './draft.js';
import type { SchemaNode, SchemaType } from './node.js';
import { unicodePattern } from './pattern.js';

/** Gives the node of a subschema that is written, or implied, at these steps below the one being read. */
export type ReadSubschema = (schema: Json, ...steps: Step[]) => SchemaNode;

/** Adds to a list that may not exist yet, and returns the list. */
function append<T>(list: T[] | undefined, ...items: T[]): T[] {
  if (!list) return items;
  list.push(...items);
  return list;
}

/** Fills in a node from its keywords, which are known to be well formed. References are left to the caller. */
class NodeReader {
  readonly #rules: JsonObject;

  constructor(
    private readonly node: SchemaNode,
    private readonly read: ReadSubschema,
  ) {
    this.#rules = node.rules;
  }

  #since(draft: Draft): boolean {
    return hasKeywordsOf(this.node.dialect, draft);
  }

  #one(keyword: string): SchemaNode | undefined {
    const schema = this.#rules[keyword];
    return schema === undefined ? undefined : this.read(schema, keyword);
  }

  #list(keyword: string): SchemaNode[] | undefined {
    const schemas = this.#rules[keyword];
    if (Array.isArray(schemas)) return schemas.map((schema, index) => this.read(schema, keyword, index));
    return schemas === undefined ? undefined : [this.read(schemas, keyword)];
  }

  #entries(keyword: string): [string, Json][] {
    const map = this.#rules[keyword];
    return isObject(map) ? keysOf(map).map((key) => [key, map[key] as Json]) : [];
  }

  /** Draft-03 lists type names and whole schemas side by side. */
  #typeSchemas(keyword: string): SchemaNode[] {
    const types = [this.#rules[keyword] ?? []].flat();
    return types.map((type, index) => this.read(isObject(type) ? type : { type }, keyword, index));
  }

  readValue(): void {
    const { node } = this;
    const { type, nullable, pattern } = this.#rules;
    const types = type === undefined ? ['any'] : [type].flat();
    if (types.some(isObject)) {
      node.unions = [{ keyword: 'anyOf', branches: this.#typeSchemas('type') }];
    } else if (!types.includes('any')) {
      // `nullable` is OpenAPI 3.0's way to allow null.
      if (nullable === true) types.push('null');
      node.types = [...new Set(types)] as SchemaType[];
    }
    if (typeof pattern === 'string') node.pattern = unicodePattern(pattern);
  }

  readObject(): void {
    const { node } = this;
    const { required, properties, patternProperties } = this.#rules;
    if (Array.isArray(required)) node.required = [...(required as string[])];
    if (properties) {
      node.properties = new Map();
      for (const [key, schema] of this.#entries('properties')) {
        node.properties.set(key, this.read(schema, 'properties', key));
        // Draft-03 marks a required property in the property's own schema.
        if (own(schema, 'required') === true) node.required = append(node.required, key);
      }
    }
    if (patternProperties) {
      node.patternProperties = this.#entries('patternProperties').map(([pattern, schema]) => [
        new RegExp(unicodePattern(pattern) as string, 'u'),
        this.read(schema, 'patternProperties', pattern),
      ]);
    }
    node.additionalProperties = this.#one('additionalProperties');
    node.propertyNames = this.#one('propertyNames');
    if (this.#since('2019-09')) node.unevaluatedProperties = this.#one('unevaluatedProperties');
  }

  readArray(): void {
    const { node } = this;
    if (Array.isArray(this.#rules.items)) {
      node.prefixItems = this.#list('items');
      node.items = this.#one('additionalItems');
    } else {
      if (this.#since('2020-12')) node.prefixItems = this.#list('prefixItems');
      node.items = this.#one('items');
    }
    node.contains = this.#one('contains');
    if (this.#since('2019-09')) node.unevaluatedItems = this.#one('unevaluatedItems');
  }

  readLogic(): void {
    const { node } = this;
    node.allOf = this.#list('allOf');
    node.not = this.#list('not');
    if (node.dialect.draft === '03') this.#readDraft03Logic();
    for (const keyword of ['oneOf', 'anyOf'] as const) {
      const branches = this.#list(keyword);
      if (branches) node.unions = append(node.unions, { keyword, branches });
    }
    const when = this.#one('if');
    if (when) node.conditions = [{ when, met: this.#one('then'), unmet: this.#one('else') }];
    this.#readDependencies('dependencies');
    if (this.#since('2019-09')) {
      this.#readDependencies('dependentRequired');
      this.#readDependencies('dependentSchemas');
    }
  }

  #readDraft03Logic(): void {
    const { node } = this;
    if (this.#rules.extends) node.allOf = append(node.allOf, ...(this.#list('extends') ?? []));
    if (this.#rules.disallow) node.not = append(node.not, ...this.#typeSchemas('disallow'));
  }

  #readDependencies(keyword: string): void {
    const { node } = this;
    for (const [key, needed] of this.#entries(keyword)) {
      const namesKeys = typeof needed === 'string' || Array.isArray(needed);
      const schema = namesKeys ? { required: [needed].flat() } : needed;
      node.conditions = append(node.conditions, { when: key, met: this.read(schema, keyword, key) });
    }
  }
}

export function readNode(node: SchemaNode, read: ReadSubschema): void {
  const reader = new NodeReader(node, read);
  reader.readValue();
  reader.readObject();
  reader.readArray();
  reader.readLogic();
}
