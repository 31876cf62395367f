import { make, withAttributes } from './elements.js';
import { icon, type IconName } from './icons.js';

function button(className: string, act: () => void, ...children: (Node | string | undefined)[]): HTMLButtonElement {
  const element = make('button', className, ...children);
  element.type = 'button';
  element.addEventListener('click', act);
  return element;
}

export function textButton(text: string, act: () => void, name?: IconName): HTMLButtonElement {
  return withAttributes(button('button', act, name && icon(name), text), { part: 'button' });
}

export function iconButton(name: IconName, label: string, act: () => void): HTMLButtonElement {
  return withAttributes(button(`icon-button ${name}`, act, icon(name)), {
    part: 'icon-button',
    'aria-label': label,
    title: label,
  });
}

/** Makes Enter in an input do something other than submit the page's form. */
export function onEnter(input: HTMLElement, act: (event: KeyboardEvent) => void): void {
  input.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    act(event);
  });
}
