/** What a caller gives the linter, and what it gets back. */
import type * as types from './analysis/rule-types.js';

export type Profile = types.Profile;
export type Rule = types.Rule;

export interface Finding {
  rule: string;
  severity: types.Severity;
  message: string;
  /** The JSON Pointer of the problem within the schema. */
  pointer: string;
  /** Both count from 1. */
  line: number;
  column: number;
}

export interface LintOptions {
  /** `hydroshare` by default. */
  profile?: Profile;
  /** Switches rules off or on, or changes their severity, by id. */
  rules?: Record<string, types.Severity | 'off'>;
  customRules?: Rule[];
  /** The schemas that `$ref` may name, by URL or name. Nothing is fetched. */
  refs?: Record<string, unknown>;
  /** The file's name. `.yaml` and `.yml` say that it is YAML. */
  file?: string;
}
