// The real metadata standards of the shared data, and what plain Ajv says of their records.
import Ajv from 'ajv';
import Ajv04 from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import Ajv2019 from 'ajv/dist/2019.js';
import Ajv2020 from 'ajv/dist/2020.js';
import { dataJson } from './shared-data.js';

const GEOJSON = ['Feature.json', 'Geometry.json'].map((file) => [`https://geojson.org/schema/${file}`, file]);

/** What a standard needs besides its `schema.json`: a pointer into it, and local copies by URL. */
export const STANDARD_SETTINGS = { nmdc: { pointer: '#/$defs/Biosample' }, stac: { copies: GEOJSON } };

/** What Ajv needs to compile these schemas at all. */
const AJV_OPTIONS = {
  allErrors: true,
  strict: false,
  validateSchema: false,
  unicodeRegExp: false,
  $data: true,
  logger: false,
};

function ajvClassFor({ $schema = '2020-12' }) {
  if ($schema.includes('draft-04')) return Ajv04;
  if ($schema.includes('2019-09')) return Ajv2019;
  return $schema.includes('2020-12') ? Ajv2020 : Ajv;
}

/** The pointers at which plain Ajv finds errors. A missing key counts as its own place. */
export function ajvPointers(standard, files, record, pointer) {
  const schema = dataJson('standards', standard, 'schema.json');
  const AjvClass = ajvClassFor(schema);
  const ajv = addFormats(new AjvClass(AJV_OPTIONS));
  // DataCite's schema has draft-04's `id` under a later draft.
  if (AjvClass !== Ajv04) ajv.removeKeyword('id');
  const urlOf = (file) => new URL(file, schema.$id?.startsWith('http') ? schema.$id : 'file:///').href;
  for (const file of files.filter((name) => name.endsWith('.json') && name !== 'record.json')) {
    ajv.addSchema(dataJson('standards', standard, file), urlOf(file));
  }
  const validate = ajv.getSchema(urlOf('schema.json') + pointer);
  if (validate(record)) return [];
  return validate.errors.map(({ instancePath, params: { missingProperty } }) =>
    missingProperty ? `${instancePath}/${missingProperty}` : instancePath,
  );
}
