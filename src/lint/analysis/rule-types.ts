import type { Json, JsonObject } from '../../source/json.js';
import type { Path } from '../../source/path.js';

export type Severity = 'error' | 'warning';
export type Profile = 'hydroshare' | 'general';

/** A change of the schema. `set` adds or replaces a key. */
export type Fix = { set: Path; to: Json } | { rename: Path; to: string };

/** One problem, as a rule reports it. */
export interface Report {
  /** Where in the schema. For something that is missing, the path of what should hold it. */
  path: Path;
  /** Which field, what is wrong, and what to write instead. */
  message: string;
  /** Points at the key, and not at its value. */
  at?: 'key';
  /** Overrides the rule's severity, for a less serious case. */
  severity?: Severity;
  /** Given where there is one safe answer. */
  fixes?: Fix[] | undefined;
}

/** A schema object anywhere in the file. */
export interface Subschema {
  schema: JsonObject;
  path: Path;
  /** What to call it in a message, such as `Field "depth"`. */
  name: string;
}

export interface RuleContext {
  /** The whole schema. Do not change it. */
  readonly schema: Json;
  readonly profile: Profile;
  /** The root, and every schema inside it. */
  readonly subschemas: readonly Subschema[];
}

export interface Rule<Context = RuleContext> {
  id: string;
  severity: Severity;
  summary: string;
  /** The profiles that turn it on. By default, both. */
  profiles?: Profile[];
  check(context: Context): Iterable<Report> | Promise<Iterable<Report>>;
}
