/** How long after a key press its paste event may come. */
const PASTE_WAIT_MS = 200;

/**
 * Listens for a paste while the focus is in `element`. When the control with the focus takes no text, as a button or a
 * select, a browser may send the event to the page's body. So a shortcut also listens briefly on the document.
 */
export function onPaste(element: HTMLElement, handle: (event: ClipboardEvent, focused: HTMLElement) => void): void {
  element.addEventListener('paste', (event) => handle(event, event.composedPath()[0] as HTMLElement), true);
  element.addEventListener('keydown', (press) => {
    const mayBeShortcut = press.ctrlKey || press.metaKey || press.key === 'Insert';
    if (!mayBeShortcut) return;
    const focused = press.composedPath()[0] as HTMLElement;
    const onDocumentPaste = (event: ClipboardEvent): void => {
      const isHandled = event.composedPath().includes(element) || event.defaultPrevented;
      if (!isHandled && focused.matches(':focus')) handle(event, focused);
    };
    const signal = AbortSignal.timeout(PASTE_WAIT_MS);
    document.addEventListener('paste', onDocumentPaste, { capture: true, once: true, signal });
  });
}

/** The text that is pasted or dropped. A paragraph of a web page comes with blank lines after it, which are no cells. */
export function transferredText(data: DataTransfer | null): string {
  const text = data?.getData('text/plain') ?? '';
  const html = data?.getData('text/html') ?? '';
  const isProse = html !== '' && !/<t(?:able|r|d)\b/i.test(html);
  return isProse ? text.trimEnd() : text;
}
