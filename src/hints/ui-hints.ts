/** The hints as a page writes them. `schemas/ui-hints.json` says the same for editors. */

import type { LookupHint } from '../schema/hints/lookup-hint.js';

/** A text, or one for each language: `{ "en": "Abstract", "pt-BR": "Resumo" }`. */
export type UiText = string | Record<string, string>;

type ListSetting = 'filter' | 'ontology' | 'allChildrenOf' | 'childrenOf';

export type UiLookup = Omit<LookupHint, ListSetting> & Partial<Record<ListSetting, string | readonly string[]>>;

export interface UiFieldHints {
  title?: UiText;
  description?: UiText;
  placeholder?: UiText;
  /** Shown beside the value. It is not stored. */
  unit?: UiText;
  /** The names of the choices, by their values. */
  labels?: Record<string, UiText>;
  /** Such as `textarea`, `radio` or `table`. */
  widget?: string;
  /** A hidden value is kept. */
  hidden?: boolean;
  readOnly?: boolean;
  collapsed?: boolean;
  /** Lower comes first. A field with none has 1000. */
  order?: number;
  /** Of twelve columns. */
  width?: number;
  autocomplete?: string;
  /** The largest file that it takes, in bytes. */
  maxFileSize?: number;
  /** The kinds of file that it takes, such as `image/*,.pdf`. */
  accept?: string;
  /** The template that heads a row or a folded group. */
  summary?: UiText;
  /** Where a `point` or a `box` keeps its numbers: the keys of a group, or their order in a list or a text. */
  coordinates?: Record<string, string | number> | readonly (string | null)[] | string;
  /** Searches a service as the person types. A text is the service's name, or a URL with `{query}` in it. */
  lookup?: string | UiLookup;
  /** The kind of identifier that it holds. `false` stops the form from guessing. */
  identifier?: 'orcid' | 'ror' | 'doi' | false;
}

export interface UiSection {
  title: UiText;
  text?: UiText;
  /** JSON Pointers into the record. */
  fields: readonly string[];
}

/** How a page wants the form to look. Hints never change what is valid. */
export interface UiHints {
  $schema?: string;
  layout?: 'page' | 'tabs' | 'steps';
  sections?: readonly UiSection[];
  /** By JSON Pointer into the record, with `*` for any row or key. */
  fields?: Record<string, UiFieldHints>;
  /** The tiles of every map: a URL with `{z}`, `{x}` and `{y}`. With none, maps draw bundled outlines. */
  map?: { tiles: string; attribution?: string; maxZoom?: number };
}
