import { make, withAttributes } from './elements.js';
import { icon, type IconName } from './icons.js';

function button(className: string, action: () => void, ...children: (Node | string | undefined)[]): HTMLButtonElement {
  const element = make('button', className, ...children);
  element.type = 'button';
  element.addEventListener('click', action);
  return element;
}

export function textButton(text: string, action: () => void, name?: IconName): HTMLButtonElement {
  return withAttributes(button('button', action, name && icon(name), text), { part: 'button' });
}

export function iconButton(name: IconName, label: string, action: () => void): HTMLButtonElement {
  return withAttributes(button(`icon-button ${name}`, action, icon(name)), {
    part: 'icon-button',
    'aria-label': label,
    title: label,
  });
}

/** Makes Enter in an input do something other than submit the page's form. */
export function onEnter(input: HTMLElement, action: (event: KeyboardEvent) => void): void {
  input.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    action(event);
  });
}
