import type { FormOptions } from '../engine/options.js';
import type { PageEditor } from '../engine/page-editor.js';
import type { Lookup } from '../lookups/types.js';
import type { EditedPart } from '../session/notifier.js';
import type { EditingSession } from '../session/session.js';
import type { Path } from '../source/path.js';

export type Mode = 'form' | 'code' | 'view';

/** What the element gives a pane. */
export interface PaneContext {
  readonly session: EditingSession;
  /** The element to draw in. */
  readonly surface: HTMLElement;
  /** Where a pane adds its styles. */
  readonly styleRoot: ShadowRoot;
  readonly options: FormOptions;
  readonly editor: PageEditor;
  isReadOnly(): boolean;
  /** Tells a screen reader. */
  announce(text: string): void;
  /** Tells the page's author, in English, of something that was ignored. */
  warn(message: string): void;
  /** The page's own services, as they are at the moment. */
  lookups(): Readonly<Record<string, Lookup>> | undefined;
}

/** A part of a pane that the outline lists. */
export interface PaneSection {
  title: string;
  /** Its fields. There is at least one. */
  paths: Path[];
  element: HTMLElement;
}

/** One way to show the record: as a form, as text, or as a page to read. */
export interface Pane {
  /** Follows an edit of one part, or with no `edited` a change of anything at all. */
  refresh(edited?: EditedPart): void;
  showErrors?(): void;
  /** The input at a path, or the nearest thing on the way. With `reveal`, all on the way is drawn and opened first. */
  elementAt(path: Path, reveal: boolean): HTMLElement;
  focusAt(path: Path): void;
  /** The path of the field that an element is in. */
  pathOf?(element: Element | null): Path | undefined;
  /** For a pane that has other sections than the form. */
  readonly sections?: PaneSection[];
  /** For a pane that is one text: the offsets of its selection's two ends. */
  selection?: [anchor: number, head: number];
  setDisabled?(isDisabled: boolean): void;
  /**
   * While the element is out of the page, a pane must hold no listener outside itself. One that lacks this method is
   * destroyed then, and built anew on the return.
   */
  setConnected?(isConnected: boolean): void;
  destroy(): void;
}

export type PaneClass = new (context: PaneContext) => Pane;
