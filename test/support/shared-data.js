// Other people's schemas and records. They are read from beside the project, and never committed.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const DATA = process.env.SCHEMA_FORM_DATA || fileURLToPath(new URL('../../../shared/data', import.meta.url));
if (!existsSync(DATA)) throw new Error(`These tests need the data in ${DATA}. SCHEMA_FORM_DATA names another folder.`);

export const dataPath = (...steps) => join(DATA, ...steps);
export const dataText = (...steps) => readFileSync(dataPath(...steps), 'utf8');
export const dataJson = (...steps) => JSON.parse(dataText(...steps));
export const dataFiles = (...steps) => readdirSync(dataPath(...steps), { withFileTypes: true });

/** The 120 real schemas, each with a valid document and perhaps an invalid one. */
export function schemaStore() {
  return dataFiles('schemastore')
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => {
      const hasInvalid = dataFiles('schemastore', name).some((file) => file.name === 'invalid.json');
      const text = (file) => dataText('schemastore', name, file);
      return {
        name,
        schema: text('schema.json'),
        valid: text('valid.json'),
        invalid: hasInvalid ? text('invalid.json') : undefined,
      };
    });
}
