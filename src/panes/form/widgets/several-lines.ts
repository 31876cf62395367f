const LINE_BREAK = /[\r\n]/;

/**
 * An input runs the lines of a text together, so that 10 and 200 become 10 200. When such a text is pasted, dropped or
 * inserted by a keyboard, `take` gets instead what the input would hold if it kept the breaks.
 */
export function onSeveralLines(input: HTMLInputElement | HTMLTextAreaElement, take: (text: string) => void): void {
  if (!(input instanceof HTMLInputElement) || input.selectionStart === null) return;

  function insert(event: Event, text: string | null | undefined, before: string, after: string): void {
    if (event.defaultPrevented || input.readOnly || !text) return;
    // A spreadsheet ends even one cell with a break, which the input drops.
    const hasSeveralLines = LINE_BREAK.test((before + text).trim());
    if (!hasSeveralLines) return;
    event.preventDefault();
    take(before + text + after);
  }

  function replaceSelection(event: Event, text: string | null | undefined): void {
    const { value, selectionStart, selectionEnd } = input;
    insert(event, text, value.slice(0, selectionStart ?? 0), value.slice(selectionEnd ?? 0));
  }

  input.addEventListener('paste', (event) => replaceSelection(event, event.clipboardData?.getData('text/plain')));
  input.addEventListener('beforeinput', (event) => replaceSelection(event, event.data));
  input.addEventListener('drop', (event) => {
    const text = event.dataTransfer?.getData('text/plain') ?? '';
    // The event does not say where in the text the drop is, so the lines go below it.
    if (LINE_BREAK.test(text.trim())) insert(event, text, input.value && `${input.value}\n`, '');
  });
}
