import { inputAttributesOf } from '../../../engine/engine-schema.js';
import type { Translate } from '../../../locales/translate.js';
import { isComputed, isNumeric, isSecret } from '../../../present/field-kinds.js';
import { nullTitle } from '../../../present/offered.js';
import { textOf } from '../../../present/text.js';
import { isLeftToServer } from '../../../record/corrections.js';
import type { RecordField } from '../../../record/field.js';
import { usableDefault } from '../../../record/presets.js';
import type { ResolvedSchema } from '../../../schema/resolved-schema.js';
import { isContainer } from '../../../source/json.js';

const MOST_SUGGESTIONS = 200;
/** An input of type `email` or `url` trims its text, and may turn a domain into punycode. These ask for its keyboard. */
const ADDRESS_KINDS = new Map<string | undefined, string>([
  ['email', 'email'],
  ['idn-email', 'email'],
  ['url', 'url'],
  ['uri', 'url'],
  ['iri', 'url'],
]);

/** The schema's `examples`, and the fixed values of branches that also take other text. */
export function suggestionsOf(schema: ResolvedSchema): string[] {
  const examples = [schema.get('examples') ?? []].flat();
  const branches = schema.parts.flatMap((part) => part.unions ?? []).flatMap((union) => union.branches);
  const constants = branches.flatMap((branch) => branch.conjuncts).flatMap((part) => part.constants ?? []);
  const plainValues = [...examples, ...constants].filter((value) => value !== null && !isContainer(value));
  return [...new Set(plainValues.map(String))].slice(0, MOST_SUGGESTIONS);
}

/** The keyboard that a phone shows. Its number pad has no minus sign, so that is only for numbers that need none. */
function inputModeOf(field: RecordField): string | undefined {
  const { schema } = field;
  const least = schema.number('minimum') ?? schema.number('exclusiveMinimum') ?? -Infinity;
  const takesOnlyDigits = isNumeric(field) ? least >= 0 : schema.format === 'number';
  if (!takesOnlyDigits) return undefined;
  return schema.type === 'integer' ? 'numeric' : 'decimal';
}

/** The attributes of a field's text input or textarea. */
export function textAttributesOf(field: RecordField): Record<string, string | undefined> {
  const address = ADDRESS_KINDS.get(field.schema.format);
  const given = inputAttributesOf(field.schema);
  const isVerbatim = address !== undefined || isSecret(field);
  return {
    inputmode: address ?? inputModeOf(field),
    dir: isNumeric(field) || address ? 'ltr' : 'auto',
    ...(isVerbatim && { autocapitalize: 'none', autocorrect: 'off', spellcheck: 'false' }),
    ...given,
    autocomplete: field.schema.hints.autocomplete ?? given.autocomplete ?? (isSecret(field) ? 'new-password' : address),
  };
}

export function isAwaitedFromServer(field: RecordField): boolean {
  return field.isRequired && !isComputed(field) && isLeftToServer(field);
}

export function placeholderOf(field: RecordField, translate: Translate): string {
  const { value, schema, isRow } = field;
  // An invalid `null` would otherwise look like an empty field with a puzzling error.
  if (value === null && !schema.nullable && !isRow) return 'null';
  if (isAwaitedFromServer(field)) return translate('givenOnSave');
  const given = schema.hints.placeholder ?? inputAttributesOf(schema).placeholder ?? schema.options.placeholder;
  if (typeof given === 'string') return given;
  if (value === null) return nullTitle(schema) ?? '';
  const showsDefault = value === undefined && !isSecret(field);
  return showsDefault ? textOf(usableDefault(schema)) : '';
}
