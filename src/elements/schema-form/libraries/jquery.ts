import type { Control } from './control.js';

interface PropHook {
  get?(element: Element, name: string): ArrayLike<Element> | null | undefined;
}

interface JQuery {
  propHooks?: Record<string, PropHook | undefined>;
}

const adapted = new WeakSet<JQuery>();

/** A native input with the same entry. It is never put in the page. */
function standInFor({ element, state }: Control): HTMLInputElement {
  const input = document.createElement('input');
  input.type = 'hidden';
  input.name = element.name;
  input.value = state.text ?? '';
  input.disabled = element.isDisabled || state.text === null;
  return input;
}

/**
 * `serialize()` skips custom controls before jQuery 4, and from then on takes their `value` for a text. It gets a
 * form's controls through the hook for `elements`, which is there for adding such controls.
 */
export function adaptJQuery(controls: ReadonlyMap<Element, Control>): void {
  const { jQuery } = window as { jQuery?: JQuery };
  if (!jQuery?.propHooks || adapted.has(jQuery)) return;
  adapted.add(jQuery);
  const pageHook = jQuery.propHooks.elements;

  const toNative = (element: Element): Element => {
    const control = controls.get(element);
    return control ? standInFor(control) : element;
  };
  const get: PropHook['get'] = (element, name) => {
    if (controls.has(element)) return [toNative(element)];
    const members = pageHook?.get?.(element, name) ?? (element as Partial<HTMLFormElement>).elements;
    const list = Array.from(members ?? []);
    return list.some((member) => controls.has(member)) ? list.map(toNative) : members;
  };
  jQuery.propHooks.elements = { ...pageHook, get };
}
