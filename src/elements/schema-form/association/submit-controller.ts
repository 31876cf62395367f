import type { ReactiveController } from 'lit';
import { focusedIn, forceFocus } from '../../../dom/elements.js';
import { pathToCorrect } from '../../../record/corrections.js';
import type { SessionChange } from '../../../session/notifier.js';
import type { EditingSession } from '../../../session/session.js';
import { hasDeferredCode } from '../../../source/deferred.js';
import type { Path } from '../../../source/path.js';
import type { FormControl } from '../../shared/form-control.js';
import type { FormState } from '../form-state.js';
import type { PaneController } from '../pane-controller.js';
import { closesDialog, isDialogCancel, skipValidationOnce } from './dialog-buttons.js';
import { defaultButtonOf, hasOneTextInput, isSubmitButtonOf } from './implicit-submit.js';

/** What happens when the page's form is submitted: by a button, by Enter, or by a script. */
export class SubmitController implements ReactiveController {
  #listeners: AbortController | undefined;
  /** Set for the turn in which a person, or `reportValidity`, asks for the submit. */
  #isRequested = false;
  #submitter: HTMLButtonElement | null | undefined;
  /** Makes the submit that had to wait for a new check. */
  #resume: (() => void) | undefined;

  constructor(
    private readonly host: FormControl,
    private readonly state: Pick<FormState, 'isReady' | 'errors' | 'mustNotPost' | 'loadChecks'>,
    private readonly session: EditingSession,
    private readonly panes: Pick<PaneController, 'surface' | 'elementAt' | 'focusAt'>,
  ) {
    host.addController(this);
    session.subscribe((change) => this.#resumeSubmit(change));
    host.addEventListener('invalid', (event) => this.#onInvalid(event));
    // `keypress` follows only a `keydown` that nobody cancelled, as a native implicit submit does.
    panes.surface.addEventListener('keypress', (event) => this.#onKeyPress(event));
  }

  hostConnected(): void {
    this.#listeners = new AbortController();
    const options = { capture: true, signal: this.#listeners.signal };
    const root = this.host.getRootNode();
    root.addEventListener('click', (event) => this.#onClick(event), options);
    root.addEventListener('submit', (event) => this.#onSubmit(event), options);
  }

  hostDisconnected(): void {
    this.#listeners?.abort();
  }

  /** Finishes the checks that need no waiting, so that the validity is current. */
  flush(): void {
    if (this.state.isReady) this.session.errors.flush();
  }

  /** Runs the browser's own report, as for a submit that a person asked for. */
  report(reportNatively: () => boolean): boolean {
    this.#request();
    const isValid = reportNatively();
    this.#isRequested = false;
    if (!isValid) this.#focusFirstError();
    return isValid;
  }

  /** `submitter` is `null` for a submit with no button, and missing for a report alone. */
  #request(submitter?: HTMLButtonElement | null): void {
    this.#isRequested = true;
    this.#submitter = submitter;
    this.#resume = undefined;
    setTimeout(() => {
      this.#isRequested = false;
      this.#submitter = undefined;
    });
    this.flush();
  }

  get #firstErrorPath(): Path {
    const path = this.state.errors[0]?.path ?? [];
    return this.state.isReady ? pathToCorrect(this.session.store.root, path) : path;
  }

  /** The input of the first error, or the nearest thing to it. With `reveal`, all errors are shown and it is drawn. */
  #firstErrorElement(reveal: boolean): HTMLElement | undefined {
    const { isReady } = this.state;
    if (reveal && isReady) this.session.errors.showAll();
    this.host.renderNow();
    const input = isReady ? this.panes.elementAt(this.#firstErrorPath, reveal) : undefined;
    return input ?? this.host.shadowRoot?.querySelector<HTMLElement>('.notice, .loading') ?? undefined;
  }

  #focusFirstError(): void {
    const target = this.#firstErrorElement(true);
    if (this.state.isReady) this.panes.focusAt(this.#firstErrorPath);
    else if (target) forceFocus(target);
  }

  /**
   * `form.checkValidity()` fires this event too, and must not move anything. A blocked `requestSubmit()` differs from
   * it only in that the browser goes on to focus the anchor, so that focus is what shows the errors.
   */
  #onInvalid(event: Event): void {
    const { host } = this;
    const { internals } = host;
    const isRequested = this.#isRequested;
    if (this.#holdSubmit()) return event.preventDefault();
    const input = this.#firstErrorElement(isRequested);
    if (!input || internals.validity.valid) return;
    // An input that has the focus would get no focus event.
    const needsOtherAnchor = !isRequested && focusedIn(input) === input;
    const anchor = needsOtherAnchor ? (input.closest<HTMLElement>('.field') ?? input) : input;
    const isFocusable = anchor.tabIndex >= 0 || anchor.hasAttribute('tabindex');
    if (!isFocusable) anchor.tabIndex = -1;
    internals.setValidity(internals.validity, internals.validationMessage, anchor);

    // Firefox logs an error unless the control itself could take the focus, although it is the anchor that gets it.
    // Chromium does not need that, and would drop the focus when the attribute is removed.
    const lendsTabIndex = isRequested && CSS.supports('-moz-appearance', 'none') && !host.hasAttribute('tabindex');
    if (lendsTabIndex) host.tabIndex = -1;

    const onFocus = (): void => queueMicrotask(() => this.#focusFirstError());
    if (!isRequested) anchor.addEventListener('focus', onFocus, { once: true });
    setTimeout(() => {
      anchor.removeEventListener('focus', onFocus);
      if (lendsTabIndex) host.removeAttribute('tabindex');
      if (!isFocusable && focusedIn(anchor) !== anchor) anchor.removeAttribute('tabindex');
    });
  }

  #onClick(event: Event): void {
    const button = event.composedPath().find((node) => isSubmitButtonOf(this.host.form, node));
    if (!button) return;
    if (isDialogCancel(button)) skipValidationOnce(button);
    else this.#request(button);
  }

  /**
   * A page that sets a new slow check each time that it renders may do so for the very click on its button. The record
   * had passed, so the submit is held until the new check has answered. So is one that comes before the checks' code.
   */
  #holdSubmit(): boolean {
    const { host, state, session } = this;
    const submitter = this.#submitter;
    if (submitter === undefined || !state.isReady) return false;
    if (!hasDeferredCode()) state.loadChecks();
    else if (!session.errors.pageCheck.isRechecking || session.errors.first) return false;
    this.#resume = () => {
      if (!host.validity.valid) return this.#focusFirstError();
      host.form?.requestSubmit(isSubmitButtonOf(host.form, submitter) ? submitter : null);
    };
    return true;
  }

  #resumeSubmit({ opened, recordChanged }: SessionChange): void {
    const resume = this.#resume;
    const isOutdated = opened || recordChanged;
    if (!resume || (!isOutdated && this.session.errors.isPending)) return;
    this.#resume = undefined;
    if (!isOutdated) resume();
  }

  /** Validation can be switched off, and a read-only control has none. The stored record must still not be lost. */
  #onSubmit(event: Event): void {
    const { form, isDisabled } = this.host;
    const isPosted = event.target === form && !isDisabled && !closesDialog(form, (event as SubmitEvent).submitter);
    // A read-only form shows the stored values, and has no input in which to finish anything.
    const isUnfinished = !this.host.hasAttribute('readonly') && !this.session.errors.unfinished.isEmpty;
    const mustNotPost = this.state.mustNotPost || isUnfinished;
    if (!isPosted || !mustNotPost) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    this.#focusFirstError();
  }

  #onKeyPress(event: KeyboardEvent): void {
    const { form } = this.host;
    const isEnterInInput = event.key === 'Enter' && event.target instanceof HTMLInputElement;
    if (!isEnterInInput || !form || event.defaultPrevented) return;
    this.session.finishTyping();
    const button = defaultButtonOf(form);
    if (button) return button.click();
    if (!hasOneTextInput(form, this.panes.surface)) return;
    this.#request(null);
    form.requestSubmit();
  }
}
