import { type Json, type JsonObject } from '../../source/json.js';
import type { Mention } from './key-mentions.js';
import { mentionsIn } from './key-mentions.js';
import { toValidKey } from './names.js';
import type { Fix, Subschema } from './rule-types.js';
import { isWalkedKeyword, type FieldKey } from './server-view.js';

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
