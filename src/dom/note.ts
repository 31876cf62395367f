import { make, withAttributes } from './elements.js';
import { icon } from './icons.js';

/** A remark beside a field, which blocks nothing. */
export function noteElement(text: string, button?: HTMLElement): HTMLElement {
  return withAttributes(make('div', 'note', icon('info'), make('bdi', '', text), button), { part: 'note' });
}
