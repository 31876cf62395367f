/** How long after a key press its paste event may come. */
const PASTE_WAIT_MS = 200;

/**
 * Listens for a paste while the focus is in `element`. When a button has the focus, Firefox sends the event to the
 * page's body, so a shortcut pressed on a button also listens briefly on the document.
 */
export function onPaste(element: HTMLElement, handle: (event: ClipboardEvent, focused: HTMLElement) => void): void {
  element.addEventListener('paste', (event) => handle(event, event.composedPath()[0] as HTMLElement), true);
  element.addEventListener('keydown', (press) => {
    const [focused] = press.composedPath();
    const isShortcutOnButton = focused instanceof HTMLButtonElement && (press.ctrlKey || press.metaKey);
    if (!isShortcutOnButton) return;
    const onDocumentPaste = (event: ClipboardEvent): void => {
      const isHandled = event.composedPath().includes(element) || event.defaultPrevented;
      if (!isHandled) handle(event, focused);
    };
    document.addEventListener('paste', onDocumentPaste, { once: true, signal: AbortSignal.timeout(PASTE_WAIT_MS) });
  });
}
