import { make, withAttributes } from '../../../dom/elements.js';

/** A select of any values, each with its text. */
export function selectOf<Value>(
  options: readonly (readonly [Value, string])[],
  chosen: Value,
  onChange: (value: Value) => void,
): HTMLSelectElement {
  const select = withAttributes(make('select', '', ...options.map(([, text]) => make('option', '', text))), {
    part: 'select',
  });
  select.selectedIndex = options.findIndex(([value]) => value === chosen);
  select.addEventListener('change', () => onChange(options[select.selectedIndex]?.[0] as Value));
  return select;
}
