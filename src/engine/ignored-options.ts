/** The options of json-editor that the form ignores. It loads on demand, for a page that gives any option. */

interface Ignored {
  instead: string;
  /** The values that ask for what the form does anyway. With none listed, those are the falsy ones. */
  harmless?: unknown[];
}

const LOOK = 'Style the form with its custom properties and parts.';
const ICONS = 'The form has its own icons. Style them with ::part(icon-button).';
const TEXTS = 'Set the "lang" attribute, and reword texts with SchemaForm.addMessages().';
const CACHE =
  'Schemas are kept in the browser\'s HTTP cache, and revalidated. Give them in "refs" to save the requests.';
const OPT_IN = 'An optional field stays out of the record until it is filled in, so it needs no checkbox.';
const POSTING = 'The record is posted as one JSON text. Name it with the "name" attribute.';

const IGNORED = {
  ajax: {
    instead: 'A "$ref" is fetched from the origins of the page and the schema. Give it in "refs" to prevent that.',
    harmless: [true],
  },
  ajaxBase: { instead: 'Give the schema by "src" or give it an "$id", and list another origin in "allow-origins".' },
  ajaxCredentials: {
    instead: 'Cookies go to the page\'s own origin only. Fetch other schemas yourself, and give them in "refs".',
  },
  ajax_cache_buster: { instead: CACHE },
  ajax_cache_responses: { instead: CACHE },
  array_controls_top: { instead: 'The button that adds a row stands below its list. Style it with ::part(button).' },
  button_state_mode: {
    instead: 'A button that does not apply is disabled. Hide it with ::part(icon-button):disabled.',
    harmless: [2],
  },
  case_sensitive_property_search: { instead: 'Use the search of a long form, which ignores case.' },
  compact: { instead: 'Set "options.compact" on each field in the schema.' },
  disable_array_delete_all_rows: {
    instead: 'Only an optional list has a button that clears it. Use "disable_array_delete", or require the list.',
  },
  disable_array_delete_last_row: {
    instead: 'There is no button for the last row. Use the button of each row.',
    harmless: [true],
  },
  disable_edit_json: { instead: 'Use the "toolbar" attribute or mode="code" to edit the JSON.', harmless: [true] },
  disable_theme_rules: { instead: LOOK, harmless: [true] },
  enforce_const: { instead: 'A "const" is supplied and shown as fixed. Use "default" instead.', harmless: [true] },
  enum_source_value_auto_select: {
    instead: 'The form picks no choice for a person. Use "default", or set one from editor.watch().',
  },
  form_name_root: { instead: POSTING, harmless: ['root'] },
  iconlib: { instead: ICONS },
  keep_oneof_values: {
    instead: "A person's values stay where the new branch has a place for them. Empty others from editor.watch().",
    harmless: [true],
  },
  keep_only_existing_values: {
    instead: 'A value leaves the record when its field does. Declare the field outside the branches to keep it.',
    harmless: [true],
  },
  language: { instead: TEXTS, harmless: ['en'] },
  max_depth: { instead: 'A recursive schema is drawn as deep as the record goes. Use the hint "hidden" for the rest.' },
  object_layout: { instead: 'Use the hints "width" and "layout", or "format" in the schema.', harmless: ['normal'] },
  opt_in_widget: { instead: OPT_IN },
  prompt_before_delete: { instead: 'A row is deleted at once. Use undo, which the "toolbar" attribute shows.' },
  prompt_paste_max_length_reached: {
    instead: 'Text that is too long is kept and reported. Use the schema-form-validate event to hear of it.',
  },
  remove_button_labels: { instead: ICONS },
  remove_empty_properties: {
    instead: 'An emptied field leaves the record. Use "required" or a nullable type to keep its key.',
    harmless: [true],
  },
  remove_false_properties: { instead: 'A stored false is kept. Take it out of "value" when you save.' },
  show_errors: {
    instead: 'Errors show once a field is left. Use error-table="always" or "never", or call reportValidity().',
    harmless: ['interaction'],
  },
  show_opt_in: { instead: OPT_IN },
  theme: { instead: `${LOOK} For Bootstrap's look, link the package's stylesheet for it.`, harmless: ['html'] },
  translate: { instead: TEXTS },
  urn_resolver: { instead: 'Give each schema in "refs", under its URN.' },
  use_default_values: { instead: 'An untouched field is absent, not "" or 0. Use "default" in the schema.' },
  use_name_attributes: { instead: POSTING },
} satisfies Record<string, Ignored>;

/** A page that passes them still compiles. */
export type IgnoredOption = keyof typeof IGNORED;

/** A warning for each option that asks for something that the form does not do. Unknown ones may be a custom editor's. */
export function ignoredOptionWarnings(options: Partial<Record<IgnoredOption, unknown>>): string[] {
  return Object.entries<Ignored>(IGNORED).flatMap(([name, { instead, harmless }]) => {
    const value = options[name as IgnoredOption] ?? undefined;
    const isHarmless = value === undefined || (harmless ? harmless.includes(value) : !value);
    return isHarmless ? [] : [`The option "${name}" is ignored. ${instead}`];
  });
}
