import { focusedIn } from '../../dom/elements.js';
import type { ValidationError } from '../../validate/error.js';
import type { FormControl } from '../shared/form-control.js';
import { FormEntry } from './form-entry.js';

export interface SubmissionHost {
  /** Whether a submit would post nothing in place of a stored record, or something other than what a person sees. */
  readonly mustNotPost: boolean;
  /** Finishes what checks it can. */
  flush(): void;
  /** The input of the first error, or the nearest thing to it. With `reveal`, all errors are shown and it is drawn. */
  firstFault(reveal: boolean): HTMLElement | undefined;
  focusFirstFault(): void;
  finishTyping(): void;
}

const TEXT_INPUT =
  'input:not([type="checkbox"], [type="radio"], [type="range"], [type="color"], [type="hidden"], [type="file"], [type="button"], [type="reset"])';

function isSubmitButton(element: unknown): element is HTMLButtonElement {
  return (
    (element instanceof HTMLButtonElement || element instanceof HTMLInputElement) &&
    (element.type === 'submit' || element.type === 'image')
  );
}

/** The element's part in its form: its entry, the validity, a blocked submit, and Enter. */
export class Submission {
  readonly entry: FormEntry;
  isPointerDown = false;
  #listeners: AbortController | undefined;
  /** Set for the turn in which a person, or `reportValidity`, asks for the submit. */
  #isAsked = false;

  constructor(
    private readonly element: FormControl,
    private readonly surface: HTMLElement,
    private readonly host: SubmissionHost,
  ) {
    this.entry = new FormEntry(element);
    element.addEventListener('invalid', () => this.#onInvalid());
    // `keypress` follows only a `keydown` that nobody cancelled, as a native implicit submit does.
    surface.addEventListener(
      'keypress',
      (event) => event.key === 'Enter' && event.target instanceof HTMLInputElement && this.#onEnter(event),
    );
  }

  connect(): void {
    this.#listeners = new AbortController();
    const options = { capture: true, signal: this.#listeners.signal };
    const root = this.element.getRootNode();
    this.entry.connect(options.signal);
    root.addEventListener(
      'click',
      (event) =>
        event.composedPath().some((node) => isSubmitButton(node) && node.form === this.element.form) && this.ask(),
      options,
    );
    root.addEventListener('submit', (event) => this.#onSubmit(event), options);
    for (const type of ['pointerdown', 'pointerup', 'pointercancel', 'keydown', 'change']) {
      // A native list swallows the release of the button that opened it.
      document.addEventListener(
        type,
        (event) =>
          (this.isPointerDown = type === 'pointerdown' && !(event.composedPath()[0] instanceof HTMLSelectElement)),
        options,
      );
    }
  }

  disconnect(): void {
    this.#listeners?.abort();
    this.isPointerDown = false;
  }

  setValidity(fault: Pick<ValidationError, 'message' | 'keyword'> | undefined): void {
    const { internals } = this.element;
    if (!fault) internals.setValidity({});
    else
      internals.setValidity(
        fault.keyword === 'required' ? { valueMissing: true } : { customError: true },
        fault.message || ' ',
      );
  }

  ask(): void {
    this.#isAsked = true;
    setTimeout(() => (this.#isAsked = false));
    this.host.flush();
  }

  /** Runs the browser's own report as a submit that was asked for. */
  report(run: () => boolean): boolean {
    this.ask();
    const isValid = run();
    this.#isAsked = false;
    if (!isValid) this.host.focusFirstFault();
    return isValid;
  }

  /**
   * `form.checkValidity()` fires this event too, and must not move anything. A blocked `requestSubmit()` differs from
   * it only in that the browser goes on to focus the anchor.
   */
  #onInvalid(): void {
    const { internals } = this.element;
    const isAsked = this.#isAsked;
    let anchor = this.host.firstFault(isAsked);
    if (!isAsked && anchor && focusedIn(anchor) === anchor) anchor = anchor.closest<HTMLElement>('.field') ?? anchor;
    if (!anchor || internals.validity.valid) return;
    const target = anchor;
    const isFocusable = target.tabIndex >= 0 || target.hasAttribute('tabindex');
    if (!isFocusable) target.tabIndex = -1;
    internals.setValidity(internals.validity, internals.validationMessage, target);

    // Firefox logs an error unless the control itself could take the focus, although it is the anchor that gets it.
    // Chromium needs no such loan, and would drop the focus when it ends.
    const lendsTabIndex = isAsked && CSS.supports('-moz-appearance', 'none') && !this.element.hasAttribute('tabindex');
    if (lendsTabIndex) this.element.tabIndex = -1;

    const onFocus = (): void => queueMicrotask(() => this.host.focusFirstFault());
    if (!isAsked) target.addEventListener('focus', onFocus, { once: true });
    setTimeout(() => {
      target.removeEventListener('focus', onFocus);
      if (lendsTabIndex) this.element.removeAttribute('tabindex');
      if (!isFocusable && focusedIn(target) !== target) target.removeAttribute('tabindex');
    });
  }

  /** Validation can be switched off, and a read-only control has none. The stored record is still not to be lost. */
  #onSubmit(event: Event): void {
    if (event.target !== this.element.form || this.element.isDisabled || !this.host.mustNotPost) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    this.host.focusFirstFault();
  }

  #onEnter(event: Event): void {
    const { form } = this.element;
    if (!form || event.defaultPrevented) return;
    this.host.finishTyping();
    const root = form.getRootNode() as ParentNode;
    const button = [...root.querySelectorAll('button, input')].find(
      (element): element is HTMLButtonElement => isSubmitButton(element) && element.form === form,
    );
    if (button) return button.click();
    // With no submit button, a native form is submitted only if it has one text input.
    if (
      this.surface.querySelectorAll(TEXT_INPUT).length +
        [...form.elements].filter((element) => element.matches(TEXT_INPUT)).length >
      1
    )
      return;
    this.ask();
    form.requestSubmit();
  }
}
