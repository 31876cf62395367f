import type { Profile } from '../lint/options.js';
import { inWords } from '../present/words.js';
import { DEFAULT_ORDER } from '../schema/resolved-schema.js';
import { keysOf } from '../source/exact-value.js';
import { isObject, own, type Json, type JsonObject } from '../source/json.js';
import { fromPointer, toPointer, valueAt, type Path } from '../source/path.js';
import { kindOfField, KINDS, type Kind } from './kinds.js';

const MOST_REFERENCES = 20;

export function orderOf(schema: Json | undefined): number {
  const order = own(schema, 'propertyOrder');
  return typeof order === 'number' ? order : DEFAULT_ORDER;
}

/** The keys of a group's fields, in the order in which the form shows them. */
export function orderedKeysOf(group: Json | undefined): string[] {
  const properties = own(group, 'properties');
  return isObject(properties) ? keysOf(properties).sort((a, b) => orderOf(properties[a]) - orderOf(properties[b])) : [];
}

/** Where the fields of the subschema at a path are declared: there, in its rows, or behind a reference within the file. */
function findHolder(root: JsonObject, path: Path, stepsLeft = MOST_REFERENCES): Path | undefined {
  const schema = valueAt(root, path);
  if (!isObject(schema) || !stepsLeft) return undefined;
  const { $ref, items, allOf } = schema;
  if (typeof $ref === 'string')
    return /^#(\/|$)/.test($ref) ? findHolder(root, fromPointer($ref), stepsLeft - 1) : undefined;
  if (isObject(schema.properties)) return path;
  if (isObject(items)) return findHolder(root, [...path, 'items'], stepsLeft - 1);
  const onlyPart =
    Array.isArray(allOf) && allOf.length === 1 ? findHolder(root, [...path, 'allOf', 0], stepsLeft - 1) : undefined;
  return onlyPart ?? (kindOfField(schema) === 'group' ? path : undefined);
}

/** A field as a curator sees it, or with no parent the form as a whole. */
export class BuilderField {
  readonly schema: Json;
  readonly kind: Kind;
  /** The keys that lead to it in a record, with no step for a table's row. */
  readonly keys: readonly string[];
  /** The subschema whose `properties` are its fields. Missing if it can have none. */
  readonly holder: Path | undefined;
  #children: BuilderField[] | undefined;

  constructor(
    readonly rootSchema: JsonObject,
    /** In the schema. */
    readonly path: Path = [],
    readonly parent?: BuilderField,
  ) {
    this.schema = valueAt(rootSchema, path) as Json;
    this.kind = kindOfField(this.schema);
    this.keys = parent ? [...parent.keys, this.key] : [];
    this.holder = findHolder(rootSchema, path) ?? (parent ? undefined : path);
  }

  get key(): string {
    return String(this.path.at(-1) ?? '');
  }

  /** It stays the same from one version of the schema to the next. */
  get id(): string {
    return toPointer(this.keys);
  }

  get title(): string {
    const title = own(this.schema, 'title');
    return typeof title === 'string' && title.trim() ? title : inWords(this.key);
  }

  get isRequired(): boolean {
    const required = own(valueAt(this.rootSchema, this.path.slice(0, -2)), 'required');
    return own(this.schema, 'required') === true || (Array.isArray(required) && required.includes(this.key));
  }

  /** Whether its fields are declared elsewhere, and so may be those of other groups too. */
  get isShared(): boolean {
    return this.holder !== undefined && toPointer(this.holder.slice(0, this.path.length)) !== toPointer(this.path);
  }

  get children(): BuilderField[] {
    const { holder, rootSchema } = this;
    const keys = holder && !this.#children ? orderedKeysOf(valueAt(rootSchema, holder)) : [];
    this.#children ??= keys.map((key) => new BuilderField(rootSchema, [...(holder as Path), 'properties', key], this));
    return this.#children;
  }

  get siblings(): BuilderField[] {
    return this.parent?.children.filter((other) => other !== this) ?? [];
  }

  at([key, ...rest]: readonly string[]): BuilderField | undefined {
    return key === undefined ? this : this.children.find((child) => child.key === key)?.at(rest);
  }

  /** Itself and all below it, short of the fields that are shared, which may lead on without end. */
  descendants(): BuilderField[] {
    const children = this.isShared && this.parent ? [] : this.children;
    return [this, ...children.flatMap((child) => child.descendants())];
  }

  /** The kinds that its fields may have. HydroShare takes groups only at the top. */
  kindsWithin(profile: Profile): Kind[] {
    return profile === 'hydroshare' && this.parent ? KINDS.filter((kind) => kind !== 'group') : KINDS;
  }
}
