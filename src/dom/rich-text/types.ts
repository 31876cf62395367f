/** What a button of the toolbar turns on and off. */
export type Format =
  'bold' | 'italic' | 'underline' | 'sub' | 'sup' | 'code' | 'heading' | 'quote' | 'bullets' | 'numbers' | 'link';

/** What the toolbar works on. */
export interface Formattable {
  isActive(format: Format): boolean;
  toggle(format: Exclude<Format, 'link'>): void;
  /** The address of the link at the cursor. */
  readonly href: string | undefined;
  /** Links the selection, or with no address takes its link away. */
  setLink(href: string | undefined): void;
  focus(): void;
}

export interface RichEditor extends Formattable {
  /** The editable element. */
  readonly element: HTMLElement;
  readonly cursor: number;
  /** Shows a source. It returns false if that cannot be edited as it will look. By default the cursor goes to what differs. */
  show(source: string, cursor?: number): boolean;
  destroy(): void;
}

export interface RichEditorSettings {
  format: string;
  isReadOnly: boolean;
  onEdit: (source: string, isTyping: boolean) => void;
  /** The cursor has moved, or the text has changed. */
  onUpdate: () => void;
  onImagesLeftOut: () => void;
}

export type CreateRichEditor = (settings: RichEditorSettings) => RichEditor;
