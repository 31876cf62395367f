import { keysOf } from '../source/exact-value.js';
import { isObject, own, type Json, type JsonObject } from '../source/json.js';
import type { Step } from '../source/path.js';
import { isAtLeast, type Draft } from './draft.js';
import type { SchemaNode, SchemaType } from './node.js';
import { unicodePattern } from './pattern.js';

/** Gives the node of a subschema that stands, or is implied, at these steps below the one being read. */
export type ReadSubschema = (schema: Json, ...steps: Step[]) => SchemaNode;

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
    return this.node.dialect.guessed || isAtLeast(this.node.dialect.draft, draft);
  }

  get #isDraft03(): boolean {
    return this.node.dialect.draft === '03';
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
    return [this.#rules[keyword] ?? []]
      .flat()
      .map((type, index) => this.read(isObject(type) ? type : { type }, keyword, index));
  }

  readValue(): void {
    const { node } = this;
    const { type, nullable, pattern } = this.#rules;
    const types = type === undefined ? ['any'] : [type].flat();
    if (types.some(isObject)) node.unions = [{ keyword: 'anyOf', branches: this.#typeSchemas('type') }];
    else if (!types.includes('any'))
      node.types = [...new Set(nullable === true ? [...types, 'null'] : types)] as SchemaType[];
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
        if (own(schema, 'required') === true) (node.required ??= []).push(key);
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
    if (this.#isDraft03) {
      if (this.#rules.extends) (node.allOf ??= []).push(...(this.#list('extends') ?? []));
      if (this.#rules.disallow) (node.not ??= []).push(...this.#typeSchemas('disallow'));
    }
    for (const keyword of ['oneOf', 'anyOf'] as const) {
      const branches = this.#list(keyword);
      if (branches) (node.unions ??= []).push({ keyword, branches });
    }
    const when = this.#one('if');
    if (when) node.conditions = [{ when, met: this.#one('then'), unmet: this.#one('else') }];
    this.#readDependencies('dependencies');
    if (this.#since('2019-09'))
      for (const keyword of ['dependentRequired', 'dependentSchemas']) this.#readDependencies(keyword);
  }

  #readDependencies(keyword: string): void {
    for (const [key, needed] of this.#entries(keyword)) {
      const schema = typeof needed === 'string' || Array.isArray(needed) ? { required: [needed].flat() } : needed;
      (this.node.conditions ??= []).push({ when: key, met: this.read(schema, keyword, key) });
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
