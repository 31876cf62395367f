import { addDescription } from '../../../dom/descriptions.js';
import { make, newId, withAttributes } from '../../../dom/elements.js';

/** Puts the `unit` hint after an input, where a screen reader reads it out with the input. */
export function addUnit(input: HTMLElement, unit: string | undefined): void {
  if (!unit) return;
  const label = withAttributes(make('bdi', 'unit', unit), { id: newId(), part: 'unit' });
  addDescription(input, label);
  input.after(label);
}
