/** What the edits since a schema was opened mean for the records that are stored under it. */
import type { ExactValue } from '../source/exact-value.js';
import { equal, isObject, own, type Json } from '../source/json.js';
import { startsWith, toPointer } from '../source/path.js';
import { boundOf } from '../validate/bounds.js';
import { FORMATS } from '../validate/formats.js';
import { createValidator } from '../validate/validator.js';
import type { BuilderField } from './field.js';

export interface Impact {
  /** `renamed` is also a field that has moved to another group. */
  cause: 'deleted' | 'renamed' | 'narrowed' | 'required';
  /** The field as it was, or a new one that is required. */
  field: BuilderField;
  /** Where it is now. */
  now: BuilderField | undefined;
}

export interface StoredRecord {
  name: string;
  exact: ExactValue;
}

const LOWER_LIMITS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems', 'minProperties'];
const UPPER_LIMITS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems', 'maxProperties'];
/** Any new value of these may refuse what the old one took. */
const OTHER_RULES = ['pattern', 'multipleOf', 'const', 'uniqueItems', '$ref', 'oneOf', 'anyOf', 'allOf', 'not'];

function isNarrower(before: Json, after: Json): boolean {
  if (!isObject(after)) return after === false && before !== false;
  const former = isObject(before) ? before : {};
  const types = [after.type ?? []].flat();
  const isKept = (type: Json): boolean => types.includes(type) || (type === 'integer' && types.includes('number'));
  const losesType = after.type !== undefined && ![former.type ?? 'any'].flat().every(isKept);
  const choices = after.enum;
  const losesChoice =
    Array.isArray(choices) &&
    !(Array.isArray(former.enum) && former.enum.every((choice) => choices.some((other) => equal(choice, other))));
  const isRaised = (keyword: string): boolean =>
    Number(boundOf(after, keyword)) > Number(boundOf(former, keyword) ?? (keyword.endsWith('imum') ? -Infinity : 0));
  const isLowered = (keyword: string): boolean =>
    Number(boundOf(after, keyword)) < Number(boundOf(former, keyword) ?? Infinity);
  const gainsFormat = after.format !== former.format && FORMATS.has(after.format as string);
  const gainsRule = OTHER_RULES.some(
    (keyword) => after[keyword] !== undefined && !equal(after[keyword], former[keyword]),
  );
  const isClosed = after.additionalProperties === false && former.additionalProperties !== false;
  const hasNarrowerRows = after.items !== undefined && isNarrower(former.items ?? {}, after.items);
  const losesValues = losesType || losesChoice || LOWER_LIMITS.some(isRaised) || UPPER_LIMITS.some(isLowered);
  return losesValues || gainsFormat || gainsRule || isClosed || hasNarrowerRows;
}

/** `seen` holds the groups that are compared already, since shared ones come up again. */
function compareGroups(before: BuilderField, after: BuilderField, seen: Set<string>): Impact[] {
  const pair = JSON.stringify([before.holder, after.holder]);
  if (seen.has(pair)) return [];
  seen.add(pair);
  const present = new Map(after.children.map((field) => [field.key, field]));
  const impacts = before.children.flatMap((field): Impact[] => {
    const now = present.get(field.key);
    present.delete(field.key);
    if (!now) return [{ cause: 'deleted', field, now }];
    if (isNarrower(field.schema, now.schema)) return [{ cause: 'narrowed', field, now }];
    const ofMembers = field.holder ? compareGroups(field, now, seen) : [];
    return now.isRequired && !field.isRequired ? [{ cause: 'required', field, now }, ...ofMembers] : ofMembers;
  });
  const newRequired = [...present.values()].filter(({ isRequired }) => isRequired);
  return [...impacts, ...newRequired.map((field): Impact => ({ cause: 'required', field, now: field }))];
}

/** A field that is gone, and whose title a new field has, was renamed or moved. */
export function impactsOf(opened: BuilderField, present: BuilderField): Impact[] {
  const impacts = compareGroups(opened, present, new Set());
  const added = impacts.length ? present.descendants().filter(({ keys }) => !opened.at(keys)) : [];
  const named = impacts.map((impact): Impact => {
    const now = impact.cause === 'deleted' ? added.find(({ title }) => title === impact.field.title) : undefined;
    return now ? { ...impact, cause: 'renamed', now } : impact;
  });
  const renamed = new Set(named.filter(({ cause }) => cause === 'renamed').map(({ now }) => now));
  return named.filter(({ cause, now }) => cause !== 'required' || !renamed.has(now));
}

function holdsValueAt(value: Json | undefined, keys: readonly string[]): boolean {
  const [key, ...rest] = keys;
  if (key === undefined) return value !== undefined;
  return Array.isArray(value) ? value.some((row) => holdsValueAt(row, keys)) : holdsValueAt(own(value, key), rest);
}

/** For each record, the keys of the fields where it has an error under the present schema, and had none before. */
async function newErrorsOf(
  records: readonly StoredRecord[],
  schemas: Json[],
  refs?: Record<string, unknown>,
): Promise<string[][][]> {
  const validators = await Promise.all(schemas.map((schema) => createValidator(schema, { refs, lenient: true })));
  return records.map(({ exact }) => {
    const [before = [], after = []] = validators.map((validator) => validator.validate(validator.rootOf(exact)));
    const known = new Set(before.map(({ path }) => toPointer(path)));
    const added = after.filter(({ path }) => !known.has(toPointer(path)));
    return added.map(({ path }) => path.filter((step) => typeof step === 'string'));
  });
}

/** For each impact, the names of the records that it affects. */
export async function affectedRecords(
  impacts: Impact[],
  records: readonly StoredRecord[],
  present: BuilderField,
  refs?: Record<string, unknown>,
): Promise<string[][]> {
  const opened = impacts.find(({ field }) => field.rootSchema !== present.rootSchema)?.field.rootSchema ?? {};
  const newErrors = await newErrorsOf(records, [opened, present.rootSchema], refs);
  return impacts.map(({ cause, field, now }) => {
    const isAffected = ({ exact }: StoredRecord, index: number): boolean =>
      cause === 'deleted' || cause === 'renamed'
        ? holdsValueAt(exact.value, field.keys)
        : (newErrors[index] ?? []).some((keys) => startsWith(keys, now?.keys ?? []));
    return records.filter(isAffected).map(({ name }) => name);
  });
}
