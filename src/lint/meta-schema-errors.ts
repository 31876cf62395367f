import type { Draft } from '../schema/draft.js';
import { malformedKeywords } from '../schema/keyword-forms.js';
import { digitsAt } from '../source/exact-value.js';
import { isObject, type Json } from '../source/json.js';
import { toPointer, type Path } from '../source/path.js';
import { createValidator } from '../validate/validator.js';
import type { Subschema } from './rule.js';

/** A keyword whose value its draft does not allow. */
export interface MetaSchemaError {
  owner: Subschema;
  keyword: string;
  /** Of the keyword, or of the entry in it that is at fault. */
  path: Path;
}

const validators = new Map<Draft, Promise<(schema: Json) => Path[]>>();

async function metaValidator(draft: Draft): Promise<(schema: Json) => Path[]> {
  const $ref =
    draft.length > 2 ? `https://json-schema.org/draft/${draft}/schema` : `http://json-schema.org/draft-${draft}/schema`;
  const validator = await createValidator({ $ref }, { formats: false });
  return (value) => validator.validate(validator.rootOf({ value })).map((error) => error.path);
}

/** Faults that a meta-schema does not see, such as a broken pattern. Draft-04 also has no `1.0` among its integers. */
function unseenFaults({ schema, path }: Subschema, draft: Draft): Path[] {
  const keywords = malformedKeywords(schema).filter(
    (keyword) => draft === '03' || /^pattern|^\$ref$/.test(keyword) || path.includes('$defs'),
  );
  if (schema.format !== undefined && typeof schema.format !== 'string') keywords.push('format');
  if (draft === '04')
    keywords.push(
      ...Object.keys(schema).filter(
        (keyword) => /^(min|max)(Length|Items|Properties)$/.test(keyword) && digitsAt(schema, keyword),
      ),
    );
  return keywords.map((keyword) => [...path, keyword]);
}

export async function metaSchemaErrorsOf(
  schema: Json,
  subschemas: readonly Subschema[],
  draft: Draft,
): Promise<MetaSchemaError[]> {
  if (!isObject(schema)) return [];
  // Ajv carries no meta-schema of draft-03, so that draft gets the looser check alone.
  if (draft !== '03' && !validators.has(draft)) validators.set(draft, metaValidator(draft));
  const paths = [
    ...((await validators.get(draft))?.(schema) ?? []),
    ...subschemas.flatMap((subschema) => unseenFaults(subschema, draft)),
  ];
  const owners = new Map(paths.length ? subschemas.map((subschema) => [toPointer(subschema.path), subschema]) : []);
  const faults = new Map<string, MetaSchemaError>();
  const explained = new Set<string>();
  for (const path of paths) {
    const depth = [...path.keys()].findLast((length) => owners.has(toPointer(path.slice(0, length)))) ?? 0;
    const owner = owners.get(toPointer(path.slice(0, depth))) as Subschema;
    const keyword = String(path[depth] ?? '');
    const fault = {
      owner,
      keyword,
      path: path.slice(0, depth + (isObject(owner.schema[keyword]) || /Of$/.test(keyword) ? 2 : 1)),
    };
    if (!explained.has(toPointer(fault.path))) faults.set(toPointer(fault.path), fault);
    explained.add(toPointer(path.slice(0, depth + 1)));
  }
  return [...faults.values()];
}
