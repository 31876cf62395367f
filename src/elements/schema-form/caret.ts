/** The text of an input, and what is selected in it. */
export interface Caret {
  text: string;
  type: string;
  start: number | null;
  end: number | null;
  direction: 'forward' | 'backward' | 'none' | null;
}

function isTextInput(element: unknown): element is HTMLInputElement | HTMLTextAreaElement {
  if (element instanceof HTMLInputElement) return element.selectionStart !== null || element.type === 'email';
  return element instanceof HTMLTextAreaElement;
}

export function caretOf(input: unknown): Caret | undefined {
  if (!isTextInput(input)) return undefined;
  const { value: text, type, selectionStart: start, selectionEnd: end, selectionDirection: direction } = input;
  return { text, type, start, end, direction };
}

/** With `keepsText`, the input also gets the text as it was typed, such as "1." for the number 1. */
export function restoreCaret(input: unknown, { text, type, start, end, direction }: Caret, keepsText: boolean): void {
  if (!isTextInput(input)) return;
  const shown = keepsText && input.type === type ? text : input.value;
  // An email input has no selection to set. A new text puts its caret at the end.
  input.value = '';
  input.value = shown;
  if (start !== null && input.selectionStart !== null) input.setSelectionRange(start, end, direction ?? undefined);
}
