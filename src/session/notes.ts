/** Doubts about a value that the schema allows. They stand beside the field, and block nothing. */

import type { Translate } from '../locales/translate.js';
import { isDateOrTime, isNumeric, isSecret, isWholeNumber } from '../present/field-kinds.js';
import { isIdentifier } from '../present/identifiers.js';
import { textOf } from '../present/text.js';
import type { RecordField } from '../record/field.js';
import { decimalSignOf, otherReading, readNumber } from '../record/numbers.js';
import type { ExactValue } from '../source/exact-value.js';
import { isUnchecked } from '../validate/patterns/unchecked.js';

interface NoteContext {
  readonly translate: Translate;
  readonly language: string;
}

interface NoteFacts extends NoteContext {
  field: RecordField;
  /** The value if it is a text, and else empty. */
  text: string;
  /** What a person last typed in the field's input. The value may have been replaced since. */
  typed: string;
}

type NoteRule = (facts: NoteFacts) => string | undefined;

const shortYear: NoteRule = ({ field, text, translate }) => {
  const year = isDateOrTime(field.schema) ? /^00(\d\d)-/.exec(text)?.[1] : undefined;
  return year && translate('noteYear', { year: Number(year) });
};

const onlySpaces: NoteRule = ({ field, text, translate }) => {
  const hasOnlySpaces = text !== '' && !text.trim();
  return hasOnlySpaces && field.isRequired ? translate('noteOnlySpaces') : undefined;
};

const outerSpace: NoteRule = ({ field, text, translate }) => {
  const trimmed = text.trim();
  const hasOuterSpace = trimmed !== '' && trimmed !== text;
  return hasOuterSpace && isIdentifier(field) ? translate('noteOuterSpace') : undefined;
};

const ambiguousNumber: NoteRule = ({ field, typed, translate, language }) => {
  if (!typed || !isNumeric(field) || isWholeNumber(field) || isSecret(field)) return undefined;
  const read = readNumber(typed, language);
  const other = otherReading(typed, language);
  if (!read || !other || read.value !== field.value) return undefined;
  // With the reader's own decimal sign, neither number can be taken for the other.
  const written = (exact: ExactValue): string => textOf(exact).replace('.', decimalSignOf(language));
  return translate('noteReadAs', { number: written({ value: read.value }), other: written(other) });
};

const uncheckedPattern: NoteRule = ({ field, text, translate }) =>
  text && isUnchecked(field.schema, text) ? translate('noteUnchecked') : undefined;

/** A new note is one function, and one line here. */
const NOTE_RULES: readonly NoteRule[] = [shortYear, onlySpaces, outerSpace, ambiguousNumber, uncheckedPattern];

export function notesOf(field: RecordField, typed: string, { translate, language }: NoteContext): string[] {
  const text = typeof field.value === 'string' ? field.value : '';
  const facts = { field, text, typed, translate, language };
  return NOTE_RULES.flatMap((rule) => rule(facts) ?? []);
}
