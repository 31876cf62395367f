import Jedison from 'jedison';
import { commitOnInput } from './commit-on-input.js';

export async function open(container, schema, value) {
  const editor = new Jedison.Create({ container, theme: new Jedison.Theme(), schema, data: value });
  commitOnInput(container);
  return { root: container, verdict: () => editor.getErrors(), value: () => editor.getValue() };
}
