import type { JsonObject } from '../source/json.js';
import type { Resource } from './documents.js';
import type { SchemaNode } from './node.js';

/**
 * The dynamic anchors in force on the way to a subschema. A subschema gets a node for each scope that reaches it,
 * so `$dynamicRef` and `$recursiveRef` are resolved at load time and nothing else has to know of them.
 */
export class DynamicScope {
  readonly nodes = new Map<JsonObject, SchemaNode>();
  readonly #entered = new Map<Resource, DynamicScope>();

  constructor(readonly anchors: ReadonlyMap<string, JsonObject> = new Map()) {}

  enter(resource: Resource): DynamicScope {
    if (!resource.dynamicAnchors.size) return this;
    let scope = this.#entered.get(resource);
    if (!scope) {
      // The outermost anchor of a name wins.
      const anchors = new Map([...resource.dynamicAnchors, ...this.anchors]);
      scope = anchors.size === this.anchors.size ? this : new DynamicScope(anchors);
      this.#entered.set(resource, scope);
    }
    return scope;
  }
}
