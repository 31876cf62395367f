import type { ErrorTableMode } from '../../session/shown-errors.js';
import { FormControl } from '../shared/form-control.js';
import type { Mode } from './loading/optional-parts.js';

const DEFAULT_DEBOUNCE_MS = 150;

/** The properties of `<schema-form>` that are its attributes under another name. */
export abstract class FormAttributes extends FormControl {
  /** The URL of the schema, as JSON or YAML, with an optional `#/pointer`. */
  get src(): string {
    return this.getAttribute('src') ?? '';
  }

  set src(url: string | undefined) {
    this.setOrRemove('src', url);
  }

  /** The URL of the starting record. */
  get valueSrc(): string {
    return this.getAttribute('value-src') ?? '';
  }

  set valueSrc(url: string | undefined) {
    this.setOrRemove('value-src', url);
  }

  /** A read-only form is posted, but cannot be edited and does not block a submit. */
  get readOnly(): boolean {
    return this.hasAttribute('readonly');
  }

  set readOnly(readOnly: boolean) {
    this.setFlag('readonly', readOnly);
  }

  /** Which errors the table lists: `auto`, `always` or `never`. */
  get errorTable(): ErrorTableMode {
    const mode = this.getAttribute('error-table');
    return mode === 'always' || mode === 'never' ? mode : 'auto';
  }

  set errorTable(mode: ErrorTableMode) {
    this.setOrRemove('error-table', mode);
  }

  /** Milliseconds from a keystroke to the shown errors; 150. */
  get debounce(): number {
    const delay = Number.parseFloat(this.getAttribute('debounce') ?? '');
    return delay >= 0 ? delay : DEFAULT_DEBOUNCE_MS;
  }

  set debounce(delay: number) {
    this.setOrRemove('debounce', delay);
  }

  /** Origins that `$ref` may fetch, besides the page's and the schema's own, with blanks between them. */
  get allowOrigins(): string {
    return this.getAttribute('allow-origins') ?? '';
  }

  set allowOrigins(origins: string | undefined) {
    this.setOrRemove('allow-origins', origins);
  }

  /** `hydroshare` or `general`: checks the schema first, and shows its errors in place of the form. */
  get lint(): string | null {
    return this.getAttribute('lint');
  }

  set lint(profile: string | null | undefined) {
    this.setOrRemove('lint', profile);
  }

  /** `form`, `code` or `view`. It stays `code` while the text there does not parse. */
  get mode(): Mode {
    const mode = this.getAttribute('mode');
    return mode === 'code' || mode === 'view' ? mode : 'form';
  }

  set mode(mode: Mode) {
    this.setOrRemove('mode', mode);
  }

  /** Shows a toolbar: the modes, undo and redo, open and download, and how many required fields are left. */
  get toolbar(): boolean {
    return this.hasAttribute('toolbar');
  }

  set toolbar(toolbar: boolean) {
    this.setFlag('toolbar', toolbar);
  }

  /** The key under which unsaved edits are kept in the browser. Give each record its own. */
  get autosave(): string {
    return this.getAttribute('autosave') ?? '';
  }

  set autosave(key: string | undefined) {
    this.setOrRemove('autosave', key);
  }
}
