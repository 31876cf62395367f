import type { Draft } from '../../schema/draft.js';
import { malformedKeywords } from '../../schema/keyword-forms.js';
import { digitsAt } from '../../source/exact-value.js';
import { isObject, type Json } from '../../source/json.js';
import { toPointer, type Path } from '../../source/path.js';
import { createValidator } from '../../validate/validator.js';
import type { Subschema } from './rule-types.js';

/** A keyword whose value its draft does not allow. */
export interface MetaSchemaError {
  /** The subschema that has the keyword. */
  owner: Subschema;
  keyword: string;
  /** Of the keyword, or of its invalid entry. */
  path: Path;
}

/** Gives the paths of a schema's invalid values. */
type MetaValidator = (schema: Json) => Path[];

const metaValidators = new Map<Draft, Promise<MetaValidator>>();

/** Keywords whose text must parse, which no meta-schema checks. */
const PARSED_KEYWORDS = ['pattern', 'patternProperties', '$ref'];
const COUNT_KEYWORD = /^(min|max)(Length|Items|Properties)$/;

/** Whether it is 2019-09 or later, and so named by a date. */
export function isDatedDraft(draft: Draft): boolean {
  return draft.includes('-');
}

async function createMetaValidator(draft: Draft): Promise<MetaValidator> {
  const $ref = isDatedDraft(draft)
    ? `https://json-schema.org/draft/${draft}/schema`
    : `http://json-schema.org/draft-${draft}/schema`;
  const validator = await createValidator({ $ref }, { formats: false });
  return (value) => validator.validate(validator.rootOf({ value })).map((error) => error.path);
}

async function pathsRefusedByMetaSchema(schema: Json, draft: Draft): Promise<Path[]> {
  // Ajv has no meta-schema for draft-03.
  if (draft === '03') return [];
  const loading = metaValidators.get(draft) ?? createMetaValidator(draft);
  metaValidators.set(draft, loading);
  const validate = await loading;
  return validate(schema);
}

/** Errors that a meta-schema does not find, such as a pattern that does not compile. */
function pathsMissedByMetaSchema({ schema, path }: Subschema, draft: Draft): Path[] {
  // The meta-schemas before 2019-09 do not look inside `$defs`.
  const mayBeUnchecked = draft === '03' || path.includes('$defs');
  const keywords = malformedKeywords(schema).filter((keyword) => mayBeUnchecked || PARSED_KEYWORDS.includes(keyword));
  if (schema.format !== undefined && typeof schema.format !== 'string') keywords.push('format');
  if (draft === '04') {
    // In draft-04, `1.0` is not an integer.
    const counts = Object.keys(schema).filter((keyword) => COUNT_KEYWORD.test(keyword));
    keywords.push(...counts.filter((keyword) => digitsAt(schema, keyword)));
  }
  return keywords.map((keyword) => [...path, keyword]);
}

/** The error for an invalid value: at the keyword of the innermost subschema around it, or at that keyword's entry. */
function errorAt(path: Path, subschemaByPointer: Map<string, Subschema>): MetaSchemaError {
  const subschemaAt = (length: number): Subschema | undefined =>
    subschemaByPointer.get(toPointer(path.slice(0, length)));
  const depth = [...path.keys()].findLast(subschemaAt) ?? 0;
  const owner = subschemaAt(depth) as Subschema;
  const keyword = String(path[depth] ?? '');
  const hasEntries = isObject(owner.schema[keyword]) || keyword.endsWith('Of');
  return { owner, keyword, path: path.slice(0, depth + (hasEntries ? 2 : 1)) };
}

export async function metaSchemaErrorsOf(
  schema: Json,
  subschemas: readonly Subschema[],
  draft: Draft,
): Promise<MetaSchemaError[]> {
  if (!isObject(schema)) return [];
  const refused = await pathsRefusedByMetaSchema(schema, draft);
  const missed = subschemas.flatMap((subschema) => pathsMissedByMetaSchema(subschema, draft));
  if (!refused.length && !missed.length) return [];

  const subschemaByPointer = new Map(subschemas.map((subschema) => [toPointer(subschema.path), subschema]));
  const errors = new Map<string, MetaSchemaError>();
  // Once an entry of a keyword is reported, the keyword as a whole is not.
  const reportedKeywords = new Set<string>();
  for (const path of [...refused, ...missed]) {
    const error = errorAt(path, subschemaByPointer);
    const pointer = toPointer(error.path);
    if (!reportedKeywords.has(pointer)) errors.set(pointer, error);
    reportedKeywords.add(toPointer(path.slice(0, error.owner.path.length + 1)));
  }
  return [...errors.values()];
}
