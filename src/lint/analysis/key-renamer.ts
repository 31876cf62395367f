import { isObject, type Json, type JsonObject } from '../../source/json.js';
import type { Path } from '../../source/path.js';
import { toValidKey } from './names.js';
import type { Fix, Subschema } from './rule-types.js';
import { isWalkedKeyword, type FieldKey } from './server-view.js';

/** A place where a keyword names a field: as a value in a list, or as a key. */
interface Mention {
  key: Json;
  path: Path;
  isKey: boolean;
}

function* mentionsInList(list: Json | undefined, path: Path): Generator<Mention> {
  if (!Array.isArray(list)) return;
  for (const [index, key] of list.entries()) yield { key, path: [...path, index], isKey: false };
}

/** Each place where an object's schema names one of its fields, apart from its own `properties`. */
export function* mentionsIn(schema: Json | undefined, path: Path, isBranch = true): Generator<Mention> {
  if (!isObject(schema)) return;
  const { required, properties, dependencies } = schema;
  yield* mentionsInList(required, [...path, 'required']);
  if (isBranch && isObject(properties)) {
    for (const key of Object.keys(properties)) yield { key, path: [...path, 'properties', key], isKey: true };
  }
  for (const keyword of ['allOf', 'anyOf', 'oneOf']) {
    const branches = [schema[keyword]].flat();
    for (const [index, branch] of branches.entries()) yield* mentionsIn(branch, [...path, keyword, index]);
  }
  yield* mentionsIn(schema.not, [...path, 'not']);
  if (!isObject(dependencies)) return;
  for (const [key, dependency] of Object.entries(dependencies)) {
    const dependencyPath = [...path, 'dependencies', key];
    yield { key, path: dependencyPath, isKey: true };
    yield* mentionsInList(dependency, dependencyPath);
    yield* mentionsIn(dependency, dependencyPath);
  }
}

/** Picks new keys for the fields of one object, each different from all the others. */
export class KeyRenamer {
  readonly #mentions = new Map<Json, Mention[]>();
  /** The keys given out, each with the last number that was tried after it. */
  readonly #lastSuffix = new Map<string, number>();

  constructor({ schema, path }: Subschema) {
    for (const mention of mentionsIn(schema, path, false)) {
      const mentions = this.#mentions.get(mention.key) ?? [];
      mentions.push(mention);
      this.#mentions.set(mention.key, mentions);
    }
  }

  /** A valid key for the field, and the fixes that rename it wherever it is named. */
  rename({ key, path, siblings }: FieldKey): { to: string; fixes: Fix[] } {
    const to = this.#claimKey(toValidKey(key), siblings);
    const fixes: Fix[] = [{ rename: path, to }];
    for (const mention of this.#mentions.get(key) ?? []) {
      fixes.push(mention.isKey ? { rename: mention.path, to } : { set: mention.path, to });
    }
    return { to, fixes };
  }

  #claimKey(stem: string, siblings: JsonObject): string {
    const isTaken = (key: string): boolean =>
      Object.hasOwn(siblings, key) || this.#lastSuffix.has(key) || isWalkedKeyword(key);
    let key = stem;
    while (isTaken(key)) {
      const suffix = (this.#lastSuffix.get(stem) ?? 1) + 1;
      this.#lastSuffix.set(stem, suffix);
      key = `${stem}${suffix}`;
    }
    this.#lastSuffix.set(key, 1);
    return key;
  }
}
