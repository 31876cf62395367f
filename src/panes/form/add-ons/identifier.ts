import { textButton } from '../../../dom/buttons.js';
import { addDescription, removeDescription } from '../../../dom/descriptions.js';
import { make, newId, withAttributes } from '../../../dom/elements.js';
import { noteElement } from '../../../dom/note.js';
import { identifierTexts } from '../../../locales/features/identifiers.js';
import { adviceFor, type IdAdvice, type IdDoubt } from '../../../present/id-fields/advice.js';
import { BARE_EXAMPLES } from '../../../present/id-fields/by-pattern.js';
import { schemeBySibling } from '../../../present/id-fields/by-sibling.js';
import { mayHoldTypedId } from '../../../present/id-fields/id-field.js';
import type { AddOn } from '../field/add-ons.js';
import type { FieldHost } from '../field/field-host.js';
import type { Widget } from '../field/widget.js';
import { identifierStyles } from './identifier.styles.js';

/** A line below the input, and the text that it was made for. */
interface AdviceLine {
  text: string;
  element: HTMLElement;
}

/** Whether a whole text arrived at once, by a paste, a drop or the browser's own list. */
function isWholeText(event: Event): boolean {
  const { inputType = '', data, isComposing } = event as InputEvent;
  return /Paste|Drop|Replacement/.test(inputType) || (!isComposing && (data?.length ?? 0) > 1);
}

/** Below a text that is an ORCID iD, a ROR ID or a DOI: a note if it looks wrong, and a button for the right spelling. */
export default class IdentifierAddOn implements AddOn {
  static readonly styles = [identifierStyles];

  /** Any text may turn out to be an identifier, by its own value or by a sibling's. */
  static appliesTo({ field, widget }: FieldHost): boolean {
    const isTyped = widget?.size !== 'section' && widget?.input?.matches('input[type="text"], textarea') === true;
    return isTyped && mayHoldTypedId(field);
  }

  readonly #lines = new Map<'note' | 'offer', AdviceLine>();
  #isTyping = false;
  #advice: IdAdvice = {};
  /** All that the advice was worked out from. Empty before the first update. */
  #causes: unknown[] = [];

  constructor(
    private readonly host: FieldHost,
    private readonly widget: Widget,
  ) {
    widget.input.addEventListener('input', (event) => this.#onInput(event));
    widget.input.addEventListener('blur', () => {
      this.#isTyping = false;
    });
  }

  update(isTyping: boolean): void {
    const isFirst = !this.#causes.length;
    this.#isTyping = isTyping;
    this.#show(isFirst && !isTyping);
  }

  showNotes(): void {
    this.#show(!this.#isTyping);
  }

  #onInput(event: Event): void {
    if (!isWholeText(event)) return;
    // A pasted piece of an identifier is no mistake yet.
    this.#show(this.#currentAdvice().doubt?.kind !== 'shape');
    const news = [...this.#lines.values()].map(({ element }) => element.textContent).join(' ');
    if (news) this.host.form.announce(news);
  }

  /** Every drawn field is asked after each edit, so the answer is kept until one of its causes changes. */
  #currentAdvice(): IdAdvice {
    const { field, form, path, pointer } = this.host;
    const { store, errors } = form.session;
    const hasError = errors.shown.at(pointer).length > 0;
    const causes = [field.value, field.schema, hasError, field.value && schemeBySibling(store.value, path)];
    const isOutdated = causes.some((cause, index) => cause !== this.#causes[index]);
    if (isOutdated) this.#advice = field.value ? adviceFor(this.host.current(), hasError) : {};
    this.#causes = causes;
    return this.#advice;
  }

  /** A line goes as soon as its cause does, but comes only if `mayAdd`. */
  #show(mayAdd: boolean): void {
    const { doubt, offer } = this.#currentAdvice();
    const note = doubt && this.#textOf(doubt);
    const offered = this.host.isReadOnly ? undefined : offer;
    this.#removeUnless('note', note);
    this.#removeUnless('offer', offered);
    if (!mayAdd) return;
    if (offered && !this.#lines.has('offer')) this.#add('offer', offered, this.#createOffer(offered));
    if (note && !this.#lines.has('note')) this.#add('note', note, noteElement(note));
  }

  #textOf({ kind, scheme }: IdDoubt): string {
    const translate = identifierTexts(this.host.form.session.translate);
    const key = kind === 'checkDigit' ? 'noteCheckDigit' : 'noteIdentifierShape';
    return translate(key, { scheme: scheme.toUpperCase(), example: BARE_EXAMPLES[scheme] });
  }

  #createOffer(text: string): HTMLElement {
    const label = identifierTexts(this.host.form.session.translate)('useSpelling', { text });
    const button = textButton(label, () => this.#take(text, button));
    // If the input lost the focus now, it could be redrawn before the click is complete.
    button.addEventListener('mousedown', (event) => event.preventDefault());
    return make('div', 'id-offer', button);
  }

  #take(text: string, button: HTMLElement): void {
    const { host } = this;
    // An input that is being typed in keeps its own text.
    button.focus({ preventScroll: true });
    host.store({ value: text });
    host.form.focusAt(host.path);
  }

  #add(kind: 'note' | 'offer', text: string, element: HTMLElement): void {
    const { input } = this.widget;
    const line = input.closest('.line') ?? input;
    const above = kind === 'offer' ? this.#lines.get('note')?.element : undefined;
    const error = line.parentElement?.querySelector(':scope > .error');
    (above ?? error ?? line).after(withAttributes(element, { id: newId() }));
    this.#lines.set(kind, { text, element });
    addDescription(input, element);
  }

  #removeUnless(kind: 'note' | 'offer', text: string | undefined): void {
    const line = this.#lines.get(kind);
    if (!line || line.text === text) return;
    this.#lines.delete(kind);
    line.element.remove();
    removeDescription(this.widget.input, line.element);
  }
}
