/** The values that a schema offers for one field: its default, and its fixed value. */

import { choiceKey } from '../schema/choices.js';
import { reaches } from '../schema/reach.js';
import type { ResolvedSchema } from '../schema/resolved-schema.js';
import { copyJson } from '../source/copy.js';
import { exactAt, type ExactValue } from '../source/exact-value.js';
import type { Json } from '../source/json.js';

export const hasDefaults = reaches((node) => node.keywords.default !== undefined);

/** A list that lacks only rows is a start that the person can add to. An empty one would be no start. */
function isOnlyTooShort(value: Json, schema: ResolvedSchema): boolean {
  if (!Array.isArray(value) || !value.length || schema.type !== 'array') return false;
  const isTooShort = schema.parts.some(({ rules }) => value.length < Number(rules.minItems ?? 0));
  const hasRepeats = schema.get('uniqueItems') === true && new Set(value.map(choiceKey)).size < value.length;
  const hasValidRows = value.every((row, index) => schema.allows(index) && schema.child(index).fits(row));
  return isTooShort && !hasRepeats && hasValidRows;
}

/** A field's defaults that it accepts, the most to the point first. `""` is none, nor is that of an unpicked branch. */
export function usableDefaults(schema: ResolvedSchema): ExactValue[] {
  const { schemaSet } = schema;
  const parts = schemaSet.defaultNode ? [...schemaSet.defaultNode.conjuncts, ...schema.parts] : schema.parts;
  return parts.flatMap((part) => {
    const preset = schema.originOf(part) === 'unpicked' ? undefined : exactAt(part.keywords, 'default');
    if (!preset || preset.value === '') return [];
    return schemaSet.fits(preset.value) || isOnlyTooShort(preset.value, schema) ? preset : [];
  });
}

export function usableDefault(schema: ResolvedSchema): ExactValue | undefined {
  return mustBeTicked(schema) ? undefined : usableDefaults(schema)[0];
}

/** A checkbox that is valid only when ticked asks for consent, which the form must not give for anyone. */
export function mustBeTicked({ isCheckbox, choices, readOnly }: ResolvedSchema): boolean {
  return isCheckbox && !readOnly && choices?.length === 1 && choices[0]?.value === true;
}

/** The value of a `const` or an `enum` of one, or a read-only default. A fixed value is no question. */
export function fixedValue(schema: ResolvedSchema): ExactValue | undefined {
  if (mustBeTicked(schema) || schema.awaitsPick) return undefined;
  const [only, another] = schema.choices ?? [];
  if (only && !another) return { value: only.value, digits: only.digits };
  return schema.readOnly ? usableDefault(schema) : undefined;
}

/** Nobody can type a read-only `uuid`, so the form makes one. */
export function isGenerated(schema: ResolvedSchema): boolean {
  return schema.readOnly && schema.format === 'uuid' && !schema.get('template') && !fixedValue(schema);
}

/** A copy for the record. The schema's own values must not become part of one. */
export function copyOf({ value, digits }: ExactValue): ExactValue {
  return { value: copyJson(value).value, digits };
}
