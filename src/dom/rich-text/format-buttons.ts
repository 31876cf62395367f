import type { KeyOf } from '../../locales/feature-texts.js';
import type { richTextTexts } from '../../locales/features/rich-text.js';
import type { Format } from './types.js';

export interface FormatButton {
  label: KeyOf<typeof richTextTexts>;
  /** With Ctrl, or on a Mac with Command. */
  key: string;
  withShift?: boolean;
  /** Path data for a 16 by 16 view box. */
  strokes: string;
  /** Whether a line parts it from the button before. */
  startsGroup?: boolean;
}

export const FORMAT_BUTTONS: Record<Format, FormatButton> = {
  bold: { label: 'formatBold', key: 'B', strokes: 'M4.5 8h4a2.5 2.5 0 0 0 0-5h-4v10h4.8a2.5 2.5 0 0 0 0-5H8' },
  italic: { label: 'formatItalic', key: 'I', strokes: 'M7 3h5M4 13h5M9.5 3l-3 10' },
  underline: { label: 'formatUnderline', key: 'U', strokes: 'M4.5 2.5v5a3.5 3.5 0 0 0 7 0v-5M3.5 13.5h9' },
  sub: {
    label: 'formatSubscript',
    key: ',',
    strokes: 'M2 4l6 7M8 4l-6 7M11 10.5c.5-1.5 3-1.3 3 .3 0 1.2-3 1.7-3 3.2h3',
  },
  sup: {
    label: 'formatSuperscript',
    key: '.',
    strokes: 'M2 6l6 7M8 6l-6 7M11 3.5c.5-1.5 3-1.3 3 .3 0 1.2-3 1.7-3 3.2h3',
  },
  code: { label: 'formatCode', key: 'E', strokes: 'M5.5 4.5 2 8l3.5 3.5M10.5 4.5 14 8l-3.5 3.5' },
  link: {
    label: 'formatLink',
    key: 'K',
    strokes: 'M6 10l4-4M7.2 4.3l1-1a3.2 3.2 0 0 1 4.5 4.5l-1 1M8.8 11.7l-1 1a3.2 3.2 0 0 1-4.5-4.5l1-1',
  },
  heading: { label: 'formatHeading', key: '2', withShift: true, strokes: 'M4 3v10M12 3v10M4 8h8', startsGroup: true },
  bullets: {
    label: 'formatBullets',
    key: '8',
    withShift: true,
    strokes: 'M6 4h8M6 8h8M6 12h8M2.4 4h.2M2.4 8h.2M2.4 12h.2',
  },
  numbers: {
    label: 'formatNumbers',
    key: '7',
    withShift: true,
    strokes: 'M7.5 4H14M7.5 8H14M7.5 12H14M2.2 3.3l1.2-.8v4M2 10.3c.4-1.2 2.5-1 2.5.2 0 1-2.5 1.5-2.5 3h2.5',
  },
  quote: {
    label: 'formatQuote',
    key: '9',
    withShift: true,
    strokes: 'M6.5 8h-4V4h4v4q0 3.5-3 4M13.5 8h-4V4h4v4q0 3.5-3 4',
  },
};

export function isShortcutFor({ key, withShift = false }: FormatButton, event: KeyboardEvent): boolean {
  if (event.shiftKey !== withShift || event.altKey) return false;
  // With Shift, or on a keyboard with no Latin letters, the key's position decides.
  const goesByPosition = withShift || !/^[ -~]$/.test(event.key);
  return key === (goesByPosition ? event.code.replace(/^(?:Key|Digit)/, '') : event.key.toUpperCase());
}
