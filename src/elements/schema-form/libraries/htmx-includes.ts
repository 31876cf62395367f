/** A comma that is not inside brackets, as in `:is(a, b)`. */
const SELECTOR_SEPARATOR = /,(?![^([]*[)\]])/;
/** One of htmx's own words, and the CSS selector after it. */
const RELATIVE_SELECTOR = /^(closest|findAll|find|next|previous|global)(?:\s+(.*))?$/s;

const INHERITED = ['hx-include', 'data-hx-include', 'hx-include:inherited', 'data-hx-include:inherited'];

function attributeOf(element: Element, names: string[]): string | undefined {
  return names.map((name) => element.getAttribute(name)).find((text) => text !== null);
}

function ancestry(element: Element | null): Element[] {
  return element ? [element, ...ancestry(element.parentElement)] : [];
}

function select(source: Element, selector: string): (Element | null | undefined)[] {
  const [, word, css] = RELATIVE_SELECTOR.exec(selector) ?? [];
  const all = (wanted: string): Element[] => [...(source.getRootNode() as ParentNode).querySelectorAll(wanted)];
  const lies = (position: number) => (other: Element) => source.compareDocumentPosition(other) === position;
  if (!word) return all(selector);
  if (!css) return [word === 'next' ? source.nextElementSibling : source.previousElementSibling];
  if (word === 'closest') return [source.closest(css)];
  if (word === 'find') return [source.querySelector(css)];
  if (word === 'findAll') return [...source.querySelectorAll(css)];
  if (word === 'next') return [all(css).find(lies(Node.DOCUMENT_POSITION_FOLLOWING))];
  if (word === 'previous') return [all(css).reverse().find(lies(Node.DOCUMENT_POSITION_PRECEDING))];
  return [...document.querySelectorAll(css)];
}

function isDisinherited(element: Element): boolean {
  const names = attributeOf(element, ['hx-disinherit', 'data-hx-disinherit'])?.split(' ') ?? [];
  return names.includes('*') || names.includes('hx-include');
}

/** The elements that `hx-include` names for a request. htmx tells no listener which they are. */
export function includedBy(source: Element): Element[] {
  const included: (Element | null | undefined)[] = [];
  for (const holder of ancestry(source)) {
    if (holder !== source && isDisinherited(holder)) break;
    const selectors = attributeOf(holder, INHERITED)?.split(SELECTOR_SEPARATOR) ?? [];
    // htmx also takes a selector that is written as `<div/>`.
    const bare = selectors.map((selector) => selector.trim().replace(/^<(.*)\/>$/s, '$1')).filter(Boolean);
    included.push(...bare.flatMap((selector) => (selector === 'this' ? [holder] : select(source, selector))));
    if (bare.length && !bare.includes('inherit')) break;
  }
  return included.filter((element) => element instanceof Element);
}

/** Whether `hx-params`, of htmx 2, lets an entry of this name be sent. */
export function allowsParameter(source: Element, name: string): boolean {
  const holder = source.closest('[hx-params], [data-hx-params]');
  const rule = holder && attributeOf(holder, ['hx-params', 'data-hx-params']);
  if (!rule || rule === '*' || rule === 'unset') return true;
  const names = rule.replace(/^not /, '').split(',');
  const isListed = names.some((listed) => listed.trim() === name);
  return rule.startsWith('not ') ? !isListed : isListed;
}
