/** A name or a title that is copied from a page often has line breaks in it. They are pasted as spaces. */
export function joinPastedLines(input: HTMLInputElement): void {
  const onPaste = (event: ClipboardEvent): void => {
    const lines = (event.clipboardData?.getData('text/plain') ?? '').trim().split(/[\r\n]+/);
    if (event.defaultPrevented || lines.length < 2) return;
    event.preventDefault();
    const text = lines.map((line) => line.trim()).join(' ');
    input.setRangeText(text, input.selectionStart ?? 0, input.selectionEnd ?? 0, 'end');
    input.dispatchEvent(new Event('input', { bubbles: true }));
  };
  // It captures, to come before the listener that would make the input a textarea.
  input.addEventListener('paste', onPaste, true);
}
