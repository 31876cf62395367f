import { JSONEditor } from '@json-editor/json-editor';
import { commitOnInput } from './commit-on-input.js';

export async function open(container, schema, value) {
  // A start value, even an undefined one, makes it leave out the fields that the value lacks.
  const editor = new JSONEditor(container, value ? { schema, startval: value } : { schema });
  commitOnInput(container);
  await editor.promise;
  return { root: container, verdict: () => editor.validate(), value: () => editor.getValue() };
}
