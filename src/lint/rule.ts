import type { Json, JsonObject } from '../source/json.js';
import type { Path } from '../source/path.js';

export type Severity = 'error' | 'warning';
export type Profile = 'hydroshare' | 'general';

/** A change of the schema. `set` adds or replaces a key. */
export type Fix = { set: Path; to: Json } | { rename: Path; to: string };

/** One fault, as a rule reports it. */
export interface Report {
  /** Where in the schema. For something that is missing, the path of what should hold it. */
  path: Path;
  /** Which field, what is wrong, and what to write instead. */
  message: string;
  /** Points at the key, and not at its value. */
  at?: 'key';
  /** Overrides the rule's own, for a lesser case of it. */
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
  /** The profiles that have it on. By default, both. */
  profiles?: Profile[];
  check(context: Context): Iterable<Report> | Promise<Iterable<Report>>;
}

export interface Finding {
  rule: string;
  severity: Severity;
  message: string;
  /** The JSON Pointer of the fault within the schema. */
  pointer: string;
  /** Both count from 1. */
  line: number;
  column: number;
}

export interface LintOptions {
  /** `hydroshare` by default. */
  profile?: Profile;
  /** Switches rules off or on, or changes their severity, by id. */
  rules?: Record<string, Severity | 'off'>;
  customRules?: Rule[];
  /** The schemas that `$ref` may name, by URL or name. Nothing is fetched. */
  refs?: Record<string, unknown>;
  /** The file's name. `.yaml` and `.yml` say that it is YAML. */
  file?: string;
}
