/** Finds the text in a row's value that tells it from the other rows. */

import type { Translate } from '../locales/translate.js';
import type { RecordField } from '../record/field.js';
import { isContainer, isObject } from '../source/json.js';
import { isHidden, isSecret } from './field-kinds.js';
import { fileLabel } from './file-fields.js';
import { choiceLabel } from './labels.js';
import { indexOfChoice } from './offered.js';

const LONGEST_HEADING = 100;
/** A heading is worked out at each keystroke in its row, so a large row is not searched whole. */
const MOST_KEYS = 60;
const MOST_LEVELS = 3;

// These match a key in lower case, with no prefix such as `schema:` and nothing but its letters.
const OWN_NAME = /^((full|display|pref)?(name|label)|titles?)$/;
/** The parts of a person's name, in the order in which they are written. */
const NAME_PARTS = [/^(given|first|fore)names?$/, /^nameparticle$/, /^((family|last)names?|surname)$/];
const OTHER_NAME = /(?<!scheme|type)(name|title|label)$/;
/** A key that says of what kind a row is, and so is the same in many rows. */
const KIND = /(type|scheme|schemeuri|lang|language|unit|context|version)$/;

/** A blank node of JSON-LD, or an identifier that ends in a UUID. */
const GENERATED_ID = /^_:|[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** Whether a field is an `@id` that a program has made up, and that tells a person nothing. */
export function isGeneratedId({ step, value }: RecordField): boolean {
  return step === '@id' && typeof value === 'string' && GENERATED_ID.test(value);
}

function wordOf({ step }: RecordField): string {
  return String(step)
    .toLowerCase()
    .replace(/.*:|[^a-z]/g, '');
}

function textIn(field: RecordField, translate: Translate, levels: number): string | undefined {
  const { value } = field;
  if (value === undefined || value === null || typeof value === 'boolean') return undefined;
  const { schema } = field;
  if (isSecret(field) || isHidden(schema) || isGeneratedId(field)) return undefined;
  if (isContainer(value)) {
    if (!levels) return undefined;
    return isObject(value) ? textInGroup(field, translate, levels - 1) : textIn(field.child(0), translate, levels - 1);
  }
  const fileName = fileLabel(field);
  if (fileName !== undefined) return fileName || undefined;
  const choices = schema.choices ?? [];
  // A fixed value is the same in every row.
  if (choices.length === 1 || !String(value).trim()) return undefined;
  return choiceLabel(choices[indexOfChoice(choices, field)] ?? { value, digits: field.exact?.digits }, translate);
}

function textInGroup(group: RecordField, translate: Translate, levels: number): string | undefined {
  const members = Object.keys(group.value as object)
    .slice(0, MOST_KEYS)
    .map((key) => group.child(key));
  const first = (matches: (member: RecordField) => boolean): string | undefined => {
    for (const member of members) {
      const text = matches(member) && textIn(member, translate, levels);
      if (text) return text;
    }
    return undefined;
  };
  const firstNamed = (pattern: RegExp): string | undefined => first((member) => pattern.test(wordOf(member)));
  const isTelling = (member: RecordField): boolean => typeof member.value === 'string' && !KIND.test(wordOf(member));
  const person = NAME_PARTS.map(firstNamed).filter(Boolean).join(' ');
  return (
    firstNamed(OWN_NAME) ??
    (person || firstNamed(OTHER_NAME)) ??
    first((member) => isObject(member.value) && hasOwnName(member)) ??
    first(isTelling) ??
    first((member) => typeof member.value !== 'number')
  );
}

function hasOwnName(group: RecordField): boolean {
  const words = Object.keys(group.value as object).map((key) => wordOf(group.child(key)));
  return words.some((word) => [OWN_NAME, ...NAME_PARTS].some((pattern) => pattern.test(word)));
}

/**
 * A group's name, title or person's names, or else its first telling text. Never a secret or a hidden value.
 * @deferred
 */
export function nameInRow(row: RecordField, translate: Translate): string | undefined {
  const text = isObject(row.value) ? textIn(row, translate, MOST_LEVELS) : undefined;
  if (!text) return undefined;
  const characters = [
    ...text
      .slice(0, LONGEST_HEADING * 4)
      .trim()
      .replace(/\s+/g, ' '),
  ];
  return characters.slice(0, LONGEST_HEADING).join('') + (characters.length > LONGEST_HEADING ? '…' : '');
}
