/**
 * A plain form has only groups of texts, numbers, short lists of choices and checkboxes. It can be drawn and typed in
 * without the deferred code. To allow more here, first take the tag off all that it would reach.
 */
import { isContainer, isObject, own, type Json } from '../source/json.js';
import { words } from './keywords.js';

const COMMON_KEYWORDS = '$schema $id id $comment title description type propertyOrder';
const GROUP_KEYWORDS = words(`${COMMON_KEYWORDS} properties required additionalProperties`);
const FIELD_KEYWORDS = words(
  `${COMMON_KEYWORDS} default enum format minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength`,
);
const FIELD_TYPES = words('string number integer boolean');
/** These say how a field is drawn, and set no rule. */
export const FIELD_FORMATS = words('checkbox textarea');

function usesOnly(keywords: ReadonlySet<string>, schema: object): boolean {
  return Object.keys(schema).every((keyword) => keywords.has(keyword));
}

function isPlainField(schema: Json): boolean {
  if (!isObject(schema) || !usesOnly(FIELD_KEYWORDS, schema)) return false;
  const { type, format = 'textarea', enum: choices = [], default: preset } = schema;
  const hasPlainValues = Array.isArray(choices) && ![...choices, preset].some(isContainer);
  return FIELD_TYPES.has(type as string) && FIELD_FORMATS.has(format as string) && hasPlainValues;
}

export function isPlainSchema(schema: Json): boolean {
  if (!isObject(schema) || !usesOnly(GROUP_KEYWORDS, schema)) return false;
  const { type, properties, required = [], additionalProperties = false } = schema;
  if (type !== 'object' || !isObject(properties) || additionalProperties !== false) return false;
  const members = Object.values(properties);
  const requiresOwnFields = Array.isArray(required) && required.every((key) => own(properties, key as string));
  return members.length > 0 && requiresOwnFields && members.every((one) => isPlainField(one) || isPlainSchema(one));
}

/** Whether a value has the shape of a plain schema: its keys alone, and a group just where the schema has one. */
export function isPlainRecord(value: Json, schema: Json | undefined): boolean {
  const properties = own(schema, 'properties');
  if (!properties) return schema !== undefined && !isContainer(value);
  return isObject(value) && Object.keys(value).every((key) => isPlainRecord(value[key] as Json, own(properties, key)));
}
