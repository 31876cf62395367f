import { bytesOf } from '../../dom/files.js';
import { runFix } from '../../lint/fix.js';
import type { Finding } from '../../lint/options.js';
import type { RunOptions } from '../../lint/run.js';
import { decode } from '../../source/decode.js';
import { LatestLoad } from '../shared/latest-load.js';
import { Readiness } from '../shared/readiness.js';
import { check, type CheckedSchema } from './checking.js';
import { SchemaLintResultEvent } from './events.js';
import { Preview } from './preview.js';
import type { LintProperties } from './properties.js';

export const TYPING_PAUSE_MS = 200;

interface Hooks {
  /** A check has ended, and is about to be shown. */
  onChecked(): void;
  /** Another reason to block the submit. */
  blocker?(): string | undefined;
  listsEachPlace?: boolean;
}

/** A schema's text as the value of a form control: it is linted, previewed and posted, and its errors block the submit. */
export class LintedText {
  readonly preview = new Preview();
  readonly readiness = new Readiness();
  text = '';
  fileName = '';
  /** It stays on the screen while the next check runs. */
  shown: CheckedSchema | undefined;
  #input: string | Uint8Array = '';
  readonly #check = new LatestLoad<CheckedSchema | undefined>(() => this.#onCheck(), {
    status: 'ready',
    value: undefined,
  });

  constructor(
    private readonly host: LintProperties,
    private readonly hooks: Hooks,
  ) {
    host.observe(['profile', 'required', 'lintOptions'], () => this.lint());
    this.readiness.settle();
  }

  get findings(): Finding[] {
    return this.shown?.results.map(({ finding }) => finding) ?? [];
  }

  /** Why it could not even be linted. */
  get failure(): Error | undefined {
    return this.#check.error;
  }

  /** It is linted after `delay` milliseconds. */
  set(input: string | Uint8Array, fileName = this.fileName, delay = 0): void {
    this.#input = input;
    this.fileName = fileName;
    this.text = decode(input).text;
    this.lint(delay);
  }

  /** A file's bytes. Nothing if it cannot be read, or if the text has changed meanwhile. */
  async read(file: File): Promise<Uint8Array | undefined> {
    const bytes = bytesOf(file);
    // It counts as a check, so that the submit waits, and a later file wins.
    this.#check.load(() => bytes.then(() => new Promise<never>(() => undefined)));
    const { outcome } = this.#check;
    const content = await bytes.catch(() => undefined);
    return outcome === this.#check.outcome ? content : undefined;
  }

  /** The text with its safe fixes. Nothing if there are none, or if it has changed meanwhile. */
  async fixed(renameKeys: boolean): Promise<string | undefined> {
    const input = this.#input;
    const { text, changed } = await runFix(input, { ...this.#settings, renameKeys });
    return changed && input === this.#input ? text : undefined;
  }

  lint(delay = 0): void {
    const input = this.#input;
    if (!input.length && !this.fileName) return this.#check.load(() => undefined);
    this.#check.load(async () => {
      if (delay) await new Promise((resolve) => setTimeout(resolve, delay));
      return input === this.#input ? check(input, this.#settings) : undefined;
    });
  }

  fire(...types: string[]): void {
    for (const type of types) this.host.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  }

  /** Keeps the posted value and the validity current. */
  report(): void {
    const { outcome, value, error } = this.#check;
    const { internals, localization, renderRoot, required } = this.host;
    const { translate } = localization;
    const first = value?.results.find(({ finding }) => finding.severity === 'error')?.finding;
    const firstMessage =
      first && `${translate('position', { line: first.line, column: first.column })}: ${first.message}`;
    const message =
      outcome.status === 'loading'
        ? translate('stillChecking')
        : (error?.message ?? firstMessage ?? this.hooks.blocker?.());
    const anchor =
      (first &&
        (renderRoot?.querySelector<HTMLElement>('.findings button') ??
          renderRoot?.querySelector<HTMLElement>('.refused'))) ??
      renderRoot?.querySelector('button') ??
      undefined;
    internals.setFormValue(this.text);
    if (message) internals.setValidity({ customError: true }, message, anchor);
    else internals.setValidity({ valueMissing: required && !this.text }, translate('chooseSchema'), anchor);
  }

  get #settings(): RunOptions {
    const { rules, customRules, refs } = this.host.lintOptions ?? {};
    const { listsEachPlace = false } = this.hooks;
    return { rules, customRules, refs, profile: this.host.profile, file: this.fileName, listsEachPlace };
  }

  #onCheck(): void {
    const { host } = this;
    const { outcome, value, error } = this.#check;
    host.requestUpdate();
    this.report();
    if (outcome.status === 'loading') return this.readiness.renew();
    this.shown = value;
    if (value?.preview !== undefined) this.preview.show(value.preview, host.lintOptions?.refs);
    this.hooks.onChecked();
    if (host.hasUpdated) host.renderNow();
    this.readiness.settle(error);
    if (value) host.dispatchEvent(new SchemaLintResultEvent(this.findings));
  }
}
