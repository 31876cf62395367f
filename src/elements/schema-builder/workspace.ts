import { BuilderField } from '../../builder/field.js';
import { TextHistory, type HistoryEntry } from '../../builder/history.js';
import type { SchemaEdit } from '../../builder/operations.js';
import { SchemaDocument } from '../../builder/text/document.js';
import { groupKeywords, rootSchema } from '../../infer/frame.js';
import type { Profile } from '../../lint/options.js';
import { TYPING_PAUSE_MS, type LintedText } from '../schema-lint/linted-text.js';

interface Hooks {
  profile(): Profile;
  /** The fields or the choice among them have changed. */
  onChange(): void;
}

function newSchemaText(profile: Profile): string {
  return `${JSON.stringify(rootSchema('', groupKeywords([], profile), profile), null, 2)}\n`;
}

/** The schema that is being built. Its text is the only state: the fields are read from it, and undo goes back to one. */
export class Workspace {
  history = new TextHistory();
  /** Missing while the text cannot be read. */
  document: SchemaDocument | undefined;
  root: BuilderField | undefined;
  /** The schema that stored records were made under. Missing for a new one. */
  openedRoot: BuilderField | undefined;
  /** Settles once `document` is that of the text. */
  reading: Promise<void> = Promise.resolve();
  /** It rises with each change that the open settings did not make, and must start over from. */
  revision = 0;
  #openedText = '';
  #openKeys: readonly string[] | undefined;

  constructor(
    private readonly linted: LintedText,
    private readonly hooks: Hooks,
  ) {}

  /** The field whose settings are open. */
  get openField(): BuilderField | undefined {
    return this.#openKeys && this.root?.at(this.#openKeys);
  }

  choose(field: BuilderField | undefined): void {
    this.#openKeys = field?.keys;
    this.history.endRun();
    this.#changed();
  }

  /** The page's own value, with no history. */
  reset(input: string | Uint8Array): void {
    this.history = new TextHistory();
    this.linted.set(input, '');
    this.#show({ text: this.linted.text, opened: this.linted.text, keys: undefined });
  }

  /** Another whole schema, as a person's edit. With `isStored`, records may exist under it. */
  open(input: string | Uint8Array, fileName: string, isStored: boolean): void {
    this.history.record(this.#step);
    this.linted.set(input, fileName);
    const { text } = this.linted;
    this.#show({ text, opened: isStored ? text : '', keys: undefined });
    this.linted.fire('input', 'change');
  }

  /** An edit of the text itself. `run` names the input, if it is by typing. */
  editText(text: string, run?: string): void {
    const step = this.#step;
    this.#write(text, run);
    this.#show({ ...step, text });
    this.#fire(run);
  }

  /** An edit of the fields, made on `base` or else on the present schema. False if the text cannot take it. */
  edit({ schema, keys }: SchemaEdit, run?: string, base?: SchemaDocument): boolean {
    const document = (base ?? this.document)?.with(schema);
    if (!document) return false;
    const isOther = document.text !== this.document?.text;
    if (isOther) this.#write(document.text, run);
    this.#use(document);
    this.#openKeys = keys;
    if (base) this.hooks.onChange();
    else this.#changed();
    if (isOther) this.#fire(run);
    return true;
  }

  finishTyping(): void {
    this.history.endRun();
    // The submit may come next, and must not wait for the pause.
    this.linted.lint();
    this.linted.fire('change');
  }

  step(direction: 'undo' | 'redo'): void {
    const step = this.history.step(direction, this.#step);
    if (!step) return;
    this.linted.set(step.text);
    this.#show(step);
    this.#fire();
  }

  /** Reads the text again, as what a new schema starts with depends on the profile. */
  refresh(): void {
    this.#show(this.#step);
  }

  get #step(): HistoryEntry {
    return { text: this.linted.text, opened: this.#openedText, keys: this.#openKeys };
  }

  #write(text: string, run: string | undefined): void {
    this.history.record(this.#step, run);
    this.linted.set(text, this.linted.fileName, run ? TYPING_PAUSE_MS : 0);
  }

  #fire(run?: string): void {
    this.linted.fire('input');
    if (!run) this.linted.fire('change');
  }

  #show(step: HistoryEntry): void {
    const isOtherOpened = step.opened !== this.#openedText || !this.openedRoot;
    this.#openedText = step.opened;
    this.#openKeys = step.keys;
    const reading = Promise.all([
      SchemaDocument.open(step.text.trim() ? step.text : newSchemaText(this.hooks.profile())),
      isOtherOpened ? SchemaDocument.open(step.opened) : undefined,
    ]).then(([document, opened]) => {
      if (isOtherOpened && step.opened === this.#openedText)
        this.openedRoot = opened && new BuilderField(opened.schema);
      if (reading !== this.reading) return;
      this.#use(document);
      this.#changed();
    });
    this.reading = reading;
  }

  #use(document: SchemaDocument | undefined): void {
    this.document = document;
    this.root = document && new BuilderField(document.schema);
  }

  #changed(): void {
    this.revision++;
    this.hooks.onChange();
  }
}
