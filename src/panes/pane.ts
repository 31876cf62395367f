import type { Change } from '../record/store.js';
import type { Path } from '../source/path.js';

/** One way to show the record: as a form, as text, or as a page to read. */
export interface Pane {
  /** Follows an edit, or with no `change` anything at all. */
  refresh(change?: Change, isTyping?: boolean): void;
  showErrors(): void;
  /** The input at a path, or the nearest thing on the way. With `reveal`, all on the way is drawn and opened first. */
  elementAt(path: Path, reveal: boolean): HTMLElement;
  focusAt(path: Path): void;
  /** The path of the field that an element is in. */
  pathOf(element: Element | null): Path | undefined;
  setDisabled(isDisabled: boolean): void;
  /** While the element is out of the page, a pane must hold no listener outside itself. */
  setConnected(isConnected: boolean): void;
  destroy(): void;
}
