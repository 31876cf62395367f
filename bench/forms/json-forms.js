import { JsonForms } from '@jsonforms/react';
import { vanillaCells, vanillaRenderers } from '@jsonforms/vanilla-renderers';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const control = (scope) => ({ type: 'Control', scope });

/** The plain renderers draw a group only if a layout lists its fields. */
function layoutOf({ properties }, scope = '#') {
  return Object.entries(properties).map(([key, field]) => {
    const inner = `${scope}/properties/${key}`;
    return field.properties ? { type: 'Group', label: field.title, elements: layoutOf(field, inner) } : control(inner);
  });
}

export async function open(container, given, value) {
  const schema = { ...given, $schema: undefined };
  let current = value;
  const uischema = { type: 'VerticalLayout', elements: layoutOf(schema) };
  const form = createElement(JsonForms, {
    schema,
    uischema,
    data: value,
    renderers: vanillaRenderers,
    cells: vanillaCells,
    onChange: ({ data }) => (current = data),
  });
  flushSync(() => createRoot(container).render(form));
  // It validates as it starts.
  return { root: container, verdict: () => undefined, value: () => current };
}
