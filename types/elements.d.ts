// Written by `npm run docs`, from custom-elements.json.
import type * as SchemaFormModule from '../lib/types/index.js';
import type * as SchemaBuilderModule from '../lib/types/schema-builder.js';
import type * as SchemaLintModule from '../lib/types/schema-lint.js';
import type * as SchemaOutputModule from '../lib/types/schema-output.js';

export interface Elements {
  'schema-form': {
    element: SchemaFormModule.SchemaForm;
    props: {
      /** The schema's URL: JSON or YAML, with an optional `#/pointer`. */
      'src'?: SchemaFormModule.SchemaForm['src'] | undefined;
      /** The schema as JSON text. A child `<script type="application/schema+json">` does the same. */
      'schema'?: SchemaFormModule.SchemaForm['schema'] | undefined;
      /** The starting record as JSON text. A child `<script type="application/json">` does the same. */
      'value'?: SchemaFormModule.SchemaForm['value'] | undefined;
      /** The starting record's URL. */
      'value-src'?: SchemaFormModule.SchemaForm['valueSrc'] | undefined;
      /** The page's hints, as JSON text: titles, order, widgets, sections and layout. */
      'ui'?: SchemaFormModule.SchemaForm['ui'] | undefined;
      /** The URL of the hints: JSON or YAML. */
      'ui-src'?: SchemaFormModule.SchemaForm['uiSrc'] | undefined;
      /** The name under which the record is posted. */
      'name'?: SchemaFormModule.SchemaForm['name'] | undefined;
      /** It cannot be edited, and is not posted. */
      'disabled'?: SchemaFormModule.SchemaForm['disabled'] | undefined;
      /** It cannot be edited, but is posted. */
      'readonly'?: SchemaFormModule.SchemaForm['readOnly'] | undefined;
      /** `form` (the default), `code` or `view`. `tree` gives `form`, and `text` gives `code`. */
      'mode'?: SchemaFormModule.SchemaForm['mode'] | undefined;
      /** `all` (the default), or `required` to leave optional groups empty in a new record. */
      'defaults'?: SchemaFormModule.SchemaForm['defaults'] | undefined;
      /** `hydroshare` or `general`: checks the schema first, and shows its errors in place of the form. */
      'lint'?: SchemaFormModule.SchemaForm['lint'] | undefined;
      /** `auto` (the default), `always` or `never`. */
      'error-table'?: SchemaFormModule.SchemaForm['errorTable'] | undefined;
      /** `auto` (the default) shows an outline beside a long form. Also `always` or `never`. */
      'outline'?: SchemaFormModule.SchemaForm['outline'] | undefined;
      /** Milliseconds from a keystroke to the shown errors; 150. */
      'debounce'?: SchemaFormModule.SchemaForm['debounce'] | `${number}` | undefined;
      /** Origins that `$ref` may fetch, besides the page's and the schema's own. */
      'allow-origins'?: SchemaFormModule.SchemaForm['allowOrigins'] | undefined;
      /** Shows the toolbar. */
      'toolbar'?: SchemaFormModule.SchemaForm['toolbar'] | undefined;
      /** The key under which unsaved edits are kept in the browser. */
      'autosave'?: SchemaFormModule.SchemaForm['autosave'] | undefined;
      /** The language. Inherited from the page. */
      'lang'?: string | undefined;
      /** The URL of the starting record. */
      'valueSrc'?: SchemaFormModule.SchemaForm['valueSrc'] | undefined;
      /** The URL of the page's hints, as JSON or YAML. */
      'uiSrc'?: SchemaFormModule.SchemaForm['uiSrc'] | undefined;
      /** A read-only form is posted, but cannot be edited and does not block a submit. */
      'readOnly'?: SchemaFormModule.SchemaForm['readOnly'] | undefined;
      /** Which errors the table lists: `auto`, `always` or `never`. */
      'errorTable'?: SchemaFormModule.SchemaForm['errorTable'] | undefined;
      /** Origins that `$ref` may fetch, besides the page's and the schema's own, with spaces between them. */
      'allowOrigins'?: SchemaFormModule.SchemaForm['allowOrigins'] | undefined;
      /** The page's own services for `lookup` hints, by name. One may take the place of a built-in one. */
      'lookups'?: SchemaFormModule.SchemaForm['lookups'] | undefined;
      /** The site's `rules` and `customRules` for the `lint` check, as for `lintSchema`. */
      'lintOptions'?: SchemaFormModule.SchemaForm['lintOptions'] | undefined;
      /** Referenced schemas, by URL or name. */
      'refs'?: SchemaFormModule.SchemaForm['refs'] | undefined;
      /** json-editor's options. */
      'options'?: SchemaFormModule.SchemaForm['options'] | undefined;
      /** The engine for `template` and `headerTemplate`: a name that json-editor knows, or an object with `compile`. */
      'templateEngine'?: SchemaFormModule.SchemaForm['templateEngine'] | undefined;
      /** The page's own Ajv instance, whose keywords, formats and schemas then count. */
      'ajv'?: SchemaFormModule.SchemaForm['ajv'] | undefined;
    }
    events: {
      /** A person made an edit, or undid one. The event has `path`. */
      'input': SchemaFormModule.SchemaFormEditEvent;
      /** A person finished an edit. The event has `path`. */
      'change': SchemaFormModule.SchemaFormEditEvent;
      /** The form is drawn. */
      'schema-form-ready': SchemaFormModule.SchemaFormReadyEvent;
      /** The record has been checked. The event has `errors`. */
      'schema-form-validate': SchemaFormModule.SchemaFormValidateEvent;
      /** A schema, record, check or draft failed. The event has `error`. */
      'schema-form-error': SchemaFormModule.SchemaFormErrorEvent;
      /** Something in the schema, hints or options was ignored or read leniently. The event has `message`. */
      'schema-form-warning': SchemaFormModule.SchemaFormWarningEvent;
    }
  }
  'schema-builder': {
    element: SchemaBuilderModule.SchemaBuilder;
    props: {
      /** The name under which the schema's text is posted. */
      'name'?: SchemaBuilderModule.SchemaBuilder['name'] | undefined;
      /** The text that it starts with, and that reset returns to. */
      'value'?: SchemaBuilderModule.SchemaBuilder['value'] | undefined;
      /** `hydroshare` (the default) or `general`. */
      'profile'?: SchemaBuilderModule.SchemaBuilder['profile'] | undefined;
      /** Blocks the submit while there is no schema. */
      'required'?: SchemaBuilderModule.SchemaBuilder['required'] | undefined;
      /** It cannot be changed, and is not posted. */
      'disabled'?: SchemaBuilderModule.SchemaBuilder['disabled'] | undefined;
      /** The site's `rules`, `customRules` and `refs`, as for `lintSchema`. */
      'lintOptions'?: SchemaBuilderModule.SchemaBuilder['lintOptions'] | undefined;
      /** Stored records, as a list or by name. The warning about an edit then says which of them it affects. */
      'records'?: SchemaBuilderModule.SchemaBuilder['records'] | undefined;
    }
    events: {
      /** A person changed the schema. */
      'input': Event;
      /** A person finished changing it. */
      'change': Event;
      /** It has been linted. The event has `findings`. */
      'schema-lint-result': SchemaBuilderModule.SchemaLintResultEvent;
    }
  }
  'schema-lint': {
    element: SchemaLintModule.SchemaLint;
    props: {
      /** The name under which the schema's text is posted. */
      'name'?: SchemaLintModule.SchemaLint['name'] | undefined;
      /** The text that it starts with, and that reset returns to. */
      'value'?: SchemaLintModule.SchemaLint['value'] | undefined;
      /** `hydroshare` (the default) or `general`. */
      'profile'?: SchemaLintModule.SchemaLint['profile'] | undefined;
      /** Blocks the submit while there is no schema. */
      'required'?: SchemaLintModule.SchemaLint['required'] | undefined;
      /** It cannot be changed, and is not posted. */
      'disabled'?: SchemaLintModule.SchemaLint['disabled'] | undefined;
      /** The site's `rules`, `customRules` and `refs`, as for `lintSchema`. */
      'lintOptions'?: SchemaLintModule.SchemaLint['lintOptions'] | undefined;
    }
    events: {
      /** A person changed the schema. */
      'input': Event;
      /** A person finished changing it. */
      'change': Event;
      /** It has been linted. The event has `findings`. */
      'schema-lint-result': SchemaLintModule.SchemaLintResultEvent;
    }
  }
  'schema-output': {
    element: SchemaOutputModule.SchemaOutput;
    props: {
      /** The `id` of a `<schema-form>`, or of a `<form>` that holds one. */
      'for'?: string | undefined;
      /** The URLs of templates and partials, with spaces between them. */
      'src'?: string | undefined;
      /** Templates as texts by file name, besides those of `src`. */
      'templates'?: SchemaOutputModule.SchemaOutput['templates'] | undefined;
      /** The page's own helpers, by name. */
      'helpers'?: SchemaOutputModule.SchemaOutput['helpers'] | undefined;
      /** The values that `global_parameter` reads. */
      'globals'?: SchemaOutputModule.SchemaOutput['globals'] | undefined;
    }
    events: {
    }
  }
}
