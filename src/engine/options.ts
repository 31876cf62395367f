import type { CustomValidator, TemplateEngine, TranslateProperty } from './engine-types.js';
import type { IgnoredOption } from './ignored-options.js';
import { JSONEditor } from './json-editor.js';

/** The options of json-editor. All are passed on to custom editors; add your own by extending this interface. */
export interface FormOptions extends Partial<Record<IgnoredOption, unknown>> {
  /** The schema, if the element is given no other. */
  schema?: unknown;
  /** The starting record, if the element is given no other. */
  startval?: unknown;
  /** Referenced schemas, by URL or name. The element's own `refs` go first. */
  refs?: Record<string, unknown>;
  /** Gets each title, description, `infoText` and title of a choice, and gives the text to show. */
  translateProperty?: TranslateProperty;
  required_by_default?: boolean;
  no_additional_properties?: boolean;
  display_required_only?: boolean;
  disable_array_add?: boolean;
  disable_array_delete?: boolean;
  disable_array_reorder?: boolean;
  disable_collapse?: boolean;
  disable_properties?: boolean;
  enable_array_copy?: boolean;
  collapsed?: boolean;
  custom_validators?: CustomValidator[];
  template?: string | TemplateEngine;
  /** The function that uploads a file, or json-editor's upload options with it as `upload_handler`. */
  upload?: unknown;
}

// The stock default is a function that uploads nothing, and could not be told from a page's own.
JSONEditor.defaults.options.upload = {};

function currentDefaults(): Record<string, unknown> {
  const { template, translateProperty, translate, theme, iconlib, language, options } = JSONEditor.defaults;
  return { template, translateProperty, translate, theme, iconlib, language, ...options };
}

const STOCK_DEFAULTS = currentDefaults();

/** An element's options, over what the page has changed in `JSONEditor.defaults`. */
export function withPageDefaults(options: FormOptions | undefined): FormOptions {
  const changed = Object.entries(currentDefaults()).filter(([name, value]) => value !== STOCK_DEFAULTS[name]);
  const given = Object.entries(options ?? {}).filter(([, value]) => value !== undefined);
  return Object.fromEntries([...changed, ...given]);
}
