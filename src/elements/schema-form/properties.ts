import { property } from 'lit/decorators/property.js';
import type { TemplateEngine } from '../../engine/engine-types.js';
import type { FormOptions } from '../../engine/options.js';
import type { PageEditor } from '../../engine/page-editor.js';
import type { UiHints } from '../../hints/ui-hints.js';
import type { LintOptions } from '../../lint/options.js';
import type { Lookup } from '../../lookups/types.js';
import type { Mode } from '../../panes/pane.js';
import type { OnValidate } from '../../session/page-errors.js';
import type { AjvInstance } from '../../validate/own-ajv.js';
import {
  attribute,
  flag,
  keyword,
  nonNegativeNumber,
  optionalText,
  text,
  type AttributeType,
} from '../shared/attribute.js';
import { FormControl } from '../shared/form-control.js';

export type ErrorTableMode = 'auto' | 'always' | 'never';
export type OutlineMode = 'auto' | 'always' | 'never';

const modes = keyword('form', 'code', 'view');

/** Other JSON editors say `text` for the code mode. Their `tree`, like any other word, gives the form. */
const mode: AttributeType = { ...modes, read: (given) => (given === 'text' ? 'code' : modes.read(given)) };

/** The attributes and settings of `<schema-form>`. Its controllers read them, and observe those that concern them. */
export abstract class FormProperties extends FormControl {
  /** @internal */
  static override get observedAttributes(): string[] {
    // These give the starting schema, record and hints. The properties of the same names hold the current ones.
    return [...super.observedAttributes, 'schema', 'value', 'ui'];
  }

  /** @internal */
  abstract readonly editor: PageEditor;

  /** The URL of the schema, as JSON or YAML, with an optional `#/pointer`. */
  @attribute('src', text) accessor src!: string;

  /** The URL of the starting record. */
  @attribute('value-src', text) accessor valueSrc!: string;

  /** The URL of the page's hints, as JSON or YAML. */
  @attribute('ui-src', text) accessor uiSrc!: string;

  /** `auto` gives a long form an outline of its sections. Also `always` or `never`. */
  @attribute('outline', keyword('auto', 'always', 'never')) accessor outline!: OutlineMode;

  /** A read-only form is posted, but cannot be edited and does not block a submit. */
  @attribute('readonly', flag) accessor readOnly!: boolean;

  /** Which errors the table lists: `auto`, `always` or `never`. */
  @attribute('error-table', keyword('auto', 'always', 'never')) accessor errorTable!: ErrorTableMode;

  /** Milliseconds from a keystroke to the shown errors; 150. */
  @attribute('debounce', nonNegativeNumber(150)) accessor debounce!: number;

  /** Origins that `$ref` may fetch, besides the page's and the schema's own, with spaces between them. */
  @attribute('allow-origins', text) accessor allowOrigins!: string;

  /** `hydroshare` or `general`: checks the schema first, and shows its errors in place of the form. */
  @attribute('lint', optionalText) accessor lint!: string | null;

  /** `form`, `code` or `view`; `tree` gives `form`, and `text` gives `code`. It stays `code` while the text there does not parse. */
  @attribute('mode', mode) accessor mode!: Mode;

  /** `all`, or `required` to leave optional groups empty in a new record, with their defaults as placeholders. */
  @attribute('defaults', keyword('all', 'required')) accessor defaults!: 'all' | 'required';

  /** Shows a toolbar: the modes, undo and redo, open and download, and how many required fields are left. */
  @attribute('toolbar', flag) accessor toolbar!: boolean;

  /** The key under which unsaved edits are kept in the browser. Give each record its own. */
  @attribute('autosave', text) accessor autosave!: string;

  /** The page's hints on how the form looks, as an object or as JSON text. */
  @property({ attribute: false }) accessor ui: UiHints | string | undefined;

  /** The page's own services for `lookup` hints, by name. One may take the place of a built-in one. */
  @property({ attribute: false }) accessor lookups: Record<string, Lookup> | undefined;

  /** The site's `rules` and `customRules` for the `lint` check, as for `lintSchema`. */
  @property({ attribute: false }) accessor lintOptions: LintOptions | undefined;

  /** Referenced schemas, by URL or name. */
  @property({ attribute: false }) accessor refs: Record<string, unknown> | undefined;

  /** json-editor's options. */
  @property({ attribute: false }) accessor options: FormOptions = {};

  /** The engine for `template` and `headerTemplate`: a name that json-editor knows, or an object with `compile`. */
  @property({ attribute: false }) accessor templateEngine: string | TemplateEngine | undefined;

  /** The page's own Ajv instance, whose keywords, formats and schemas then count. */
  @property({ attribute: false }) accessor ajv: AjvInstance | undefined;

  /** The page's own checks: a function from a copy of the record to its errors, or to a promise of them. */
  @property({ attribute: false }) accessor onValidate: OnValidate | undefined;

  /**
   * Whether a person is barred from editing.
   * @internal
   */
  get isLocked(): boolean {
    return this.readOnly || this.isDisabled;
  }

  /** @internal */
  override attributeChangedCallback(name: string, before: string | null, now: string | null): void {
    // Setting the property tells the observers of `ui`.
    if (name === 'ui') this.ui = now ?? undefined;
    else super.attributeChangedCallback(name, before, now);
  }
}
