import { plainTitle } from '../schema/light-markup.js';
import { make, setText } from './elements.js';
import { appendLightMarkup } from './light-markup.js';

/** Shows a name. Where it holds the schema's title, as "Sample 2" does, that part gets the title's `markup`. */
export function showTitle(element: HTMLElement, text: string, markup = ''): void {
  const plain = plainTitle(markup);
  const start = plain === markup ? -1 : text.indexOf(plain);
  if (start < 0) return setText(element, text);
  if (element.textContent === text && element.firstElementChild) return;
  const formatted = make('span');
  appendLightMarkup(formatted, markup);
  // A button cannot hold a link.
  const links = element.closest('button, summary') ? formatted.querySelectorAll('a') : [];
  for (const link of links) link.replaceWith(...link.childNodes);
  formatted.prepend(text.slice(0, start));
  formatted.append(text.slice(start + plain.length));
  element.replaceChildren(formatted);
}

/** A new element that shows a name. */
export function withTitle(element: HTMLElement, text: string, markup?: string): HTMLElement {
  showTitle(element, text, markup);
  return element;
}
