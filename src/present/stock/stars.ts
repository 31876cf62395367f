/** What the stars of a rating stand for. */

import type { RecordField } from '../../record/field.js';
import type { Choice } from '../../schema/choices.js';
import type { ResolvedSchema } from '../../schema/resolved-schema.js';
import { isNumberType } from '../../schema/types.js';
import type { PresentContext } from '../context.js';
import { offeredAt } from '../offered.js';

const USUAL_STARS = 5;
const MOST_STARS = 20;

export interface Scale {
  /** Each rating, from the lowest. */
  choices: Choice[];
  /** Whether the first is 0, which lights no star. */
  startsAtZero: boolean;
  /** Whether each rating is just its number of stars. */
  isCounted: boolean;
}

function highestOf(schema: ResolvedSchema): number {
  const maximum = schema.number('maximum');
  const isExclusive = schema.get('exclusiveMaximum') === true;
  const above = isExclusive ? (maximum ?? USUAL_STARS) : schema.number('exclusiveMaximum');
  if (above === undefined) return Math.floor(maximum ?? USUAL_STARS);
  return Math.min(Math.ceil(above) - 1, Math.floor(maximum ?? Infinity));
}

/** As in json-editor, they count from 1, and a text field holds the number as text. A `minimum` of 0 adds 0. */
function countedChoices({ schema, schemaSet }: RecordField): Choice[] | undefined {
  const isText = schema.type === 'string';
  const minimum = schema.number('minimum') ?? 1;
  const highest = highestOf(schema);
  const hasFractions = !Number.isInteger(schema.number('multipleOf') ?? 1);
  const canBeCounted = (isText || isNumberType(schema.type)) && minimum >= 0 && highest <= MOST_STARS;
  if (!canBeCounted || hasFractions) return undefined;
  const choices: Choice[] = [];
  const lowest = minimum === 0 && schemaSet.fits(isText ? '0' : 0) ? 0 : 1;
  for (let count = lowest; count <= highest; count++) choices.push({ value: isText ? String(count) : count });
  return choices;
}

/** Nothing if stars cannot stand for all that the field takes. */
export function scaleOf(field: RecordField, context: PresentContext): Scale | undefined {
  const choices = offeredAt(field, context) ?? countedChoices(field);
  if (!choices?.length || choices.length > MOST_STARS + 1) return undefined;
  const startsAtZero = String(choices[0]?.value) === '0';
  const first = startsAtZero ? 0 : 1;
  const isCounted = choices.every(({ value, title }, index) => !title && String(value) === String(first + index));
  return { choices, startsAtZero, isCounted };
}

/** How many stars the choice at an index lights. */
export function starsAt({ startsAtZero }: Scale, index: number): number {
  return startsAtZero ? index : index + 1;
}

export function starCount(scale: Scale): number {
  return starsAt(scale, scale.choices.length - 1);
}
