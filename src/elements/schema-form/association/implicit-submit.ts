const TEXT_INPUT =
  'input:not([type="checkbox"], [type="radio"], [type="range"], [type="color"], [type="hidden"], [type="file"], [type="button"], [type="reset"])';

export function isSubmitButtonOf(form: HTMLFormElement | null, element: unknown): element is HTMLButtonElement {
  if (!(element instanceof HTMLButtonElement || element instanceof HTMLInputElement)) return false;
  return element.form === form && (element.type === 'submit' || element.type === 'image');
}

export function submitButtonsOf(form: HTMLFormElement): HTMLButtonElement[] {
  const candidates = (form.getRootNode() as ParentNode).querySelectorAll('button, input');
  return [...candidates].filter((element) => isSubmitButtonOf(form, element));
}

/** The button that Enter in a text input clicks. */
export function defaultButtonOf(form: HTMLFormElement): HTMLButtonElement | undefined {
  return submitButtonsOf(form)[0];
}

/** With no submit button, Enter submits a native form only if it has one text input. `ours` holds those it cannot see. */
export function hasOneTextInput(form: HTMLFormElement, ours: Element): boolean {
  const native = [...form.elements].filter((element) => element.matches(TEXT_INPUT));
  return native.length + ours.querySelectorAll(TEXT_INPUT).length <= 1;
}
