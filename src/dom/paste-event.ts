/**
 * Listens for a paste while the focus is in `element`. Firefox sends one that is made on a button to the page's body,
 * so the key press also starts a short wait there.
 */
export function onPaste(element: HTMLElement, handle: (event: ClipboardEvent, focused: HTMLElement) => void): void {
  element.addEventListener('paste', (event) => handle(event, event.composedPath()[0] as HTMLElement), true);
  element.addEventListener('keydown', (press) => {
    const [focused] = press.composedPath();
    if (!(focused instanceof HTMLButtonElement) || !(press.ctrlKey || press.metaKey)) return;
    const elsewhere = (event: ClipboardEvent): void =>
      void (event.composedPath().includes(element) || event.defaultPrevented || handle(event, focused));
    document.addEventListener('paste', elsewhere, { once: true, signal: AbortSignal.timeout(200) });
  });
}
