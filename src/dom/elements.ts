type Child = Node | string | undefined | false;

/** An element with text and other elements in it. Text is only ever set as text. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className = '',
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  if (className) element.className = className;
  for (const child of children) if (child) element.append(child);
  return element;
}

/** Sets attributes; `undefined` and `false` remove them. */
export function withAttributes<E extends Element>(
  element: E,
  attributes: Record<string, string | number | boolean | undefined>,
): E {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined || value === false) element.removeAttribute(name);
    else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
  }
  return element;
}

export function setText(node: Node, text: string): void {
  if (node.textContent !== text) node.textContent = text;
}

let nextId = 0;

export function newId(): string {
  const id = `sf${nextId}`;
  nextId++;
  return id;
}

const INPUT = ':is(input, select, textarea, [contenteditable="true"]:not([hidden])):not(:disabled, [type="hidden"])';
const TABBABLE =
  ':is(input, select, textarea, button, a[href], [tabindex]):not(:disabled, [tabindex="-1"], [type="hidden"], [hidden])';

export function firstTabbable(within: Element): HTMLElement | undefined {
  return within.querySelector<HTMLElement>(TABBABLE) ?? undefined;
}

/** The first input, or else the first button. */
export function firstInput(within: Element): HTMLElement | undefined {
  return within.querySelector<HTMLElement>(INPUT) ?? firstTabbable(within);
}

/** The focused element, if it is this one or inside it. */
export function focusedIn(element: Element): HTMLElement | undefined {
  const active = (element.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement;
  return active && element.contains(active) ? (active as HTMLElement) : undefined;
}

/** Focuses an element even if it is not focusable, such as the field around a disabled input. */
export function forceFocus(element: HTMLElement, options?: FocusOptions): void {
  const isFocusable = element.tabIndex >= 0 || element.hasAttribute('tabindex');
  if (!isFocusable) {
    element.tabIndex = -1;
    element.addEventListener('blur', () => element.removeAttribute('tabindex'), { once: true });
  }
  element.focus(options);
}
