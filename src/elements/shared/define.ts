/** Registers an element, unless there is no DOM or an earlier copy of this script has done so. */
export function define(name: string, element: CustomElementConstructor): void {
  if (typeof document !== 'undefined' && !customElements.get(name)) customElements.define(name, element);
}
