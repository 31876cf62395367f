/** json-editor reads `document.documentElement` as it loads. Where there is no DOM, this stands in for that moment. */
const isNeeded = typeof document === 'undefined';
if (isNeeded) Reflect.set(globalThis, 'document', { documentElement: {} });

export function removeStandInDocument(): void {
  if (isNeeded) Reflect.deleteProperty(globalThis, 'document');
}
