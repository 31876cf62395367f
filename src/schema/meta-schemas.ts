import draft04 from 'ajv-draft-04/dist/refs/json-schema-draft-04.json';
import applicator2019 from 'ajv/dist/refs/json-schema-2019-09/meta/applicator.json';
import content2019 from 'ajv/dist/refs/json-schema-2019-09/meta/content.json';
import core2019 from 'ajv/dist/refs/json-schema-2019-09/meta/core.json';
import format2019 from 'ajv/dist/refs/json-schema-2019-09/meta/format.json';
import metaData2019 from 'ajv/dist/refs/json-schema-2019-09/meta/meta-data.json';
import validation2019 from 'ajv/dist/refs/json-schema-2019-09/meta/validation.json';
import draft2019 from 'ajv/dist/refs/json-schema-2019-09/schema.json';
import applicator2020 from 'ajv/dist/refs/json-schema-2020-12/meta/applicator.json';
import content2020 from 'ajv/dist/refs/json-schema-2020-12/meta/content.json';
import core2020 from 'ajv/dist/refs/json-schema-2020-12/meta/core.json';
import format2020 from 'ajv/dist/refs/json-schema-2020-12/meta/format-annotation.json';
import metaData2020 from 'ajv/dist/refs/json-schema-2020-12/meta/meta-data.json';
import unevaluated2020 from 'ajv/dist/refs/json-schema-2020-12/meta/unevaluated.json';
import validation2020 from 'ajv/dist/refs/json-schema-2020-12/meta/validation.json';
import draft2020 from 'ajv/dist/refs/json-schema-2020-12/schema.json';
import draft06 from 'ajv/dist/refs/json-schema-draft-06.json';
import draft07 from 'ajv/dist/refs/json-schema-draft-07.json';
import type { JsonObject } from '../source/json.js';

const META_SCHEMAS = [
  ...[draft04, draft06, draft07],
  ...[draft2019, applicator2019, content2019, core2019, format2019, metaData2019, validation2019],
  ...[draft2020, applicator2020, content2020, core2020, format2020, metaData2020, unevaluated2020, validation2020],
] as unknown as JsonObject[];

/** Schemas name a meta-schema with either protocol, and with or without the final `#`. */
const normalize = (url: string): string => url.replace(/^https?:|#$/g, '');

/** The published meta-schema at a URL, from the copies that Ajv carries. */
export function metaSchemaAt(url: string): JsonObject | undefined {
  return META_SCHEMAS.find((schema) => normalize((schema.$id ?? schema.id) as string) === normalize(url));
}
