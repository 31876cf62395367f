/** The formats and the `options` of a schema that have an effect in the form. The linter reports any other. */
import { words } from '../schema/keywords.js';
import { DATE_FORMATS, MULTILINE_FORMATS } from './field-kinds.js';
import { SEARCH_FORMATS } from './search-formats.js';
import { RATING_FORMATS } from './stock-formats.js';

const OF_LISTS = 'table tabs tabs-top checkbox choice-multiple-expanded point box';
const OF_GROUPS = 'categories grid grid-strict normal point box';
const OF_VALUES = `radio choice-expanded choice select checkbox text string number range stepper color uuid tel password
  hidden data-url url signature`;
const OF_ANY = 'button info hidden';

/** The formats that choose how a field of a type is drawn. */
export function drawingFormatsFor(type: string): string[] {
  if (type === 'array') return [...words(`${OF_LISTS} ${OF_ANY}`), ...SEARCH_FORMATS];
  if (type === 'object') return [...words(`${OF_GROUPS} ${OF_ANY}`)];
  const ofValues = [...words(`${OF_VALUES} ${OF_ANY}`), ...SEARCH_FORMATS, ...RATING_FORMATS];
  if (type === 'string')
    return [...ofValues.filter((format) => format !== 'checkbox'), ...MULTILINE_FORMATS, ...DATE_FORMATS];
  return type === 'integer' ? [...ofValues, ...DATE_FORMATS] : ofValues;
}

export const SCHEMA_OPTIONS = words(`accept autocomplete button canvas_height checkbox collapsed compact dependencies
  disable_array_add disable_array_delete disable_array_reorder disable_collapse disable_properties display_required_only
  displayValue enable_array_copy enum enum_titles error_messages format grid_break grid_columns grid_offset hidden
  infoText inputAttributes input_height input_width max_upload_size mime_type placeholder_option_text select2 selectize
  switcher titleHidden upload`);

/** With `true`, these ask for what the form does anyway. */
export const HARMLESS_OPTIONS = words(`disable_array_delete_last_row disable_edit_json enforce_const expand_height
  has_placeholder_option keep_oneof_values remove_empty_properties`);
