/** The choices of a field, as the texts that a curator types. */
import { readNumber } from '../record/numbers.js';
import { exactItemsOf, listFrom, type ExactValue } from '../source/exact-value.js';
import { isObject, own, type Json, type JsonObject } from '../source/json.js';
import { typeOfField } from './kinds.js';
import { unlessEmpty, withMembers } from './values.js';

const choicesIn = ({ enum: choices }: JsonObject): ExactValue[] =>
  Array.isArray(choices) ? exactItemsOf(choices) : [];
const textOfChoice = ({ value, digits }: ExactValue): string => digits ?? String(value);
/** These stand for no answer. They cannot be typed, and so are kept as they are. */
const isBlankChoice = ({ value }: ExactValue): boolean => value === null || value === '';

export function choiceTextsOf(schema: JsonObject): string[] {
  return choicesIn(schema)
    .filter((choice) => !isBlankChoice(choice))
    .map(textOfChoice);
}

export function choiceValueOf(schema: JsonObject, text: string): ExactValue | undefined {
  return choicesIn(schema).find((choice) => textOfChoice(choice) === text);
}

/** Labels stand in a list of their own, which has to stay in step. A choice that is being retyped keeps its label. */
function withLabelsFollowed(holder: JsonObject, before: ExactValue[], after: ExactValue[]): JsonObject {
  const labelsFrom = (labels: Json | undefined): Json | undefined => {
    if (!Array.isArray(labels)) return labels;
    return after.map((choice, index) => {
      const formerIndex = before.findIndex(({ value }) => value === choice.value);
      return (
        own(labels, formerIndex < 0 && before.length === after.length ? index : formerIndex) ?? textOfChoice(choice)
      );
    });
  };
  return withMembers(holder, { enum_titles: labelsFrom(holder.enum_titles), enumNames: labelsFrom(holder.enumNames) });
}

/** A list of numbers stays one for as long as each text is a number. */
export function withChoices(schema: JsonObject, texts: string[]): JsonObject {
  const before = choicesIn(schema);
  const distinct = [...new Set(texts.filter(Boolean))];
  const type = typeOfField(schema);
  const numbers = distinct.map((text) => readNumber(text, 'en'));
  const staysNumeric = (type === 'number' || type === 'integer') && numbers.every(Boolean);
  const typed = distinct.map((text, index) => {
    const untyped = type === undefined ? choiceValueOf(schema, text) : undefined;
    return staysNumeric ? (numbers[index] as ExactValue) : (untyped ?? { value: text });
  });
  const blankChoices = typed.length ? before.filter(isBlankChoice) : [];
  const after = before[0] && isBlankChoice(before[0]) ? [...blankChoices, ...typed] : [...typed, ...blankChoices];
  const isWhole = type === 'integer' && typed.every(({ value }) => Number.isInteger(value));
  let newType = staysNumeric ? 'number' : 'string';
  if (staysNumeric && isWhole) newType = 'integer';
  const retyped =
    type === undefined || newType === type ? {} : { type: Array.isArray(schema.type) ? [newType, 'null'] : newType };
  const options = isObject(schema.options) ? withLabelsFollowed(schema.options, before, after) : schema.options;
  return withMembers(withLabelsFollowed(schema, before, after), {
    ...retyped,
    enum: unlessEmpty(listFrom(after)),
    options,
  });
}
