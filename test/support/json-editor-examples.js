// The schemas of json-editor's own demos, test pages and fixtures.
import { dataJson } from './shared-data.js';

export const EXAMPLES = dataJson('json-editor', 'examples.json');

/** Whether the schema refers to no other file. */
export function isSelfContained({ schema }) {
  return !/"\$ref":"[^#]/.test(JSON.stringify(schema));
}

/** The files that other examples refer to, by their paths from the root of json-editor's repository. */
export const EXAMPLE_FILES = Object.fromEntries(
  EXAMPLES.filter(({ name }) => name.endsWith('.json')).map(({ name, schema }) => [`/${name}`, JSON.stringify(schema)]),
);
