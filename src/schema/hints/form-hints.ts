/** The page's `ui` hints, as the schema tree carries them. They say how a field looks, and never what is valid. */

import type { JsonObject } from '../../source/json.js';
import type { Step } from '../../source/path.js';
import type { CoordinatesHint } from './coordinates.js';
import type { LookupHint } from './lookup-hint.js';
import type { TileSource } from './tile-source.js';

/** The hints for one field, with their texts in the reader's language. */
export interface FieldHints {
  title?: string;
  description?: string;
  placeholder?: string;
  unit?: string;
  /** By the choice's value, as text. */
  labels?: ReadonlyMap<string, string>;
  /** It takes the place of the schema's `format` when the widget is chosen. */
  widget?: string;
  hidden?: boolean;
  readOnly?: boolean;
  collapsed?: boolean;
  /** It takes the place of `propertyOrder`. */
  order?: number;
  /** Of twelve columns. */
  width?: number;
  autocomplete?: string;
  /** The template that heads a row or a folded group. */
  summary?: string;
  coordinates?: CoordinatesHint;
  lookup?: LookupHint;
  /** What kind of identifier it holds. `false` stops the form from guessing. */
  identifier?: 'orcid' | 'ror' | 'doi' | false;
  /** The largest file that it takes, in bytes. */
  maxFileSize?: number;
  /** The kinds of file that it takes, as in the `accept` attribute. */
  accept?: string;
}

/** A titled group of fields, wherever they are in the record. */
export interface SectionHint {
  title: string;
  text?: string;
  /** Each path as its keys and indexes. */
  fields: string[][];
}

export type PageLayout = 'page' | 'tabs' | 'steps';

/** The hints at one path, and the way to those below it. */
export interface HintNode {
  /** Differs between the nodes of one tree. */
  readonly id: string;
  readonly hints: FieldHints;
  /** Nothing if there are no hints at that step or below it. Rows with the same hints get the same node. */
  child(step: Step): HintNode | undefined;
}

export interface FormHints {
  layout: PageLayout;
  sections: SectionHint[];
  map?: TileSource;
  root: HintNode | undefined;
}

export const NO_FORM_HINTS: FormHints = { layout: 'page', sections: [], root: undefined };

/** The hints that mean the same as one of json-editor's `options`. */
export function optionsFrom({ widget, hidden, collapsed, width, placeholder }: FieldHints): JsonObject {
  const options = { format: widget, hidden, collapsed, grid_columns: width, placeholder };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as JsonObject;
}
