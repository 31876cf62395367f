import type { MessageKey, Translate, Values } from '../locales/translate.js';
import { choiceLabel, eitherOf, fieldTitle, keyForType } from '../present/labels.js';
import type { RecordField } from '../record/field.js';
import { readNumber } from '../record/numbers.js';
import { choiceKey } from '../schema/choices.js';
import type { SchemaNode, SchemaType } from '../schema/node.js';
import { possibleTypes, typesOfAny } from '../schema/types.js';
import { constantsOf } from '../schema/union.js';
import { own, type Json } from '../source/json.js';
import { boundOf, divisorOf } from './assertions.js';
import type { FailedKeyword } from './evaluation.js';
import { firstRepeat } from './exact-checks.js';
import { formatIn } from './formats.js';
import { exampleOfPattern } from './pattern-example.js';

const MOST_CHOICES_NAMED = 6;

const FORMAT_MESSAGES = new Map<string, [MessageKey, example?: string]>([
  ['date', ['formatDate']],
  ['time', ['formatTime', '14:30:00Z']],
  ['any-time', ['formatTime', '14:30']],
  ['date-time', ['formatDateTime', '2024-03-05T14:30:00Z']],
  ['datetime', ['formatDateTime', '2024-03-05T14:30']],
  ['datetime-local', ['formatDateTime', '2024-03-05T14:30']],
  ['email', ['formatEmail']],
  ['url', ['formatUrl']],
  ['uri', ['formatUrl']],
  ['uri-reference', ['formatUrl']],
  ['month', ['patternExample', '2024-03']],
  ['week', ['patternExample', '2024-W10']],
  ['duration', ['patternExample', 'P3DT12H']],
  ['hostname', ['patternExample', 'data.example.org']],
  ['ipv4', ['patternExample', '192.0.2.1']],
  ['ipv6', ['patternExample', '2001:db8::1']],
  ['uuid', ['patternExample', '3f2b8c1e-5d47-4a9b-b6e0-7c1d2e3f4a5b']],
]);

const PLAIN_MESSAGES = new Map<string, MessageKey>([
  ['additionalProperties', 'unknownKey'],
  ['unevaluatedProperties', 'unknownKey'],
  ['propertyNames', 'keyName'],
  ['items', 'extraRow'],
  ['additionalItems', 'extraRow'],
  ['unevaluatedItems', 'extraRow'],
]);

/** The keys of a schema that does nothing but require them. */
export function onlyRequires(node: SchemaNode): string[] | undefined {
  const isBare = node.conjuncts.every((part) => !(part.properties ?? part.unions ?? part.conditions ?? part.not));
  const keys = node.conjuncts.flatMap((part) => part.required ?? []);
  return isBare && keys.length ? keys : undefined;
}

function missingMessage({ schema }: RecordField): MessageKey {
  if (schema.isCheckbox) return 'requiredCheckbox';
  if (
    schema.choices ||
    schema.type === 'boolean' ||
    schema.get('enumSource') ||
    schema.resolvedUnions.some((resolvedUnion) => resolvedUnion.index < 0)
  )
    return 'requiredChoice';
  if (schema.type === 'array') return 'requiredList';
  return schema.type === 'object' ? 'requiredGroup' : 'required';
}

function typeMessage(types: readonly SchemaType[], field: RecordField, translate: Translate): string {
  const { value } = field;
  const wanted = types.length > 1 ? types.filter((type) => type !== 'null') : types;
  const [only] = wanted;
  if (value === null && (field.isRow || !field.parent)) return translate(missingMessage(field));
  if (!only) return translate('notAllowed');
  if (wanted.length > 1)
    return translate('typeSeveral', {
      kinds: eitherOf(
        wanted.map((type) => translate(keyForType('kind', type))),
        translate,
      ),
    });
  if (field.schema.choices && only !== 'boolean') return translate('enumLong');
  // The field would show a value that looks right, and the usual message would be a riddle.
  const asNumber = typeof value === 'string' && readNumber(value, 'en')?.value;
  if (typeof asNumber === 'number' && (only === 'number' || (only === 'integer' && Number.isInteger(asNumber))))
    return translate('numberAsText');
  return translate(
    only === 'string' && (typeof value === 'number' || typeof value === 'boolean')
      ? 'textAsOther'
      : keyForType('type', only),
  );
}

function choiceMessage(values: Json[], field: RecordField, translate: Translate): string {
  const offered = values.length > 1 ? values.filter((value) => value !== null) : values;
  if (offered.length > MOST_CHOICES_NAMED || !offered.length)
    return translate(offered.length ? 'enumLong' : 'notAllowed');
  const labels = offered.map((value) =>
    translate('quoted', {
      text: choiceLabel(
        field.schema.choices?.find((choice) => choiceKey(choice.value) === choiceKey(value)) ?? { value },
        translate,
      ),
    }),
  );
  return labels.length === 1
    ? translate('const', { value: labels[0] as string })
    : translate('enum', { choices: eitherOf(labels, translate) });
}

function patternMessage(
  { pattern = '' }: SchemaNode,
  { schema, schemaSet }: RecordField,
  translate: Translate,
): string {
  const given = [schema.get('examples') ?? [], schema.get('example') ?? []]
    .flat()
    .find((text) => typeof text === 'string' && schemaSet.fits(text));
  const example = (given as string | undefined) ?? exampleOfPattern(pattern);
  return example ? translate('patternExample', { example }) : translate('pattern');
}

function unionMessage({ union }: FailedKeyword, field: RecordField, translate: Translate): string {
  const branches = union?.of.branches ?? [];
  const valid = branches.filter((_, index) => !union?.evaluations[index]);
  const keyLists = (valid.length ? valid : branches).map(onlyRequires);
  if (!keyLists.includes(undefined)) {
    const names = keyLists.map((keys) =>
      (keys ?? []).map((key) => translate('quoted', { text: fieldTitle(field.child(key), translate) })).join(' + '),
    );
    return valid.length
      ? translate('onlyOneOfFields', { choices: names.join(', ') })
      : translate('oneOfFields', { choices: eitherOf(names, translate) });
  }
  if (valid.length) return translate('oneOfSeveral');
  if (branches.every(constantsOf))
    return choiceMessage(
      branches.flatMap((branch) => constantsOf(branch) ?? []),
      field,
      translate,
    );
  return typeMessage(typesOfAny(branches) ?? [], field, translate);
}

function countMessage(keyword: string, count: number, field: RecordField, translate: Translate): string {
  const values: Values = { count, actual: typeof field.value === 'string' ? [...field.value].length : '' };
  const isChoiceSet =
    keyword.endsWith('Items') &&
    field.schema.get('uniqueItems') === true &&
    field.schema.format !== 'table' &&
    field.child(0).schema.choices;
  if (keyword === 'minLength' && field.value === '') return translate('required');
  return translate((isChoiceSet ? keyword.replace('Items', 'Choices') : keyword) as MessageKey, values);
}

function builtInMessage(failed: FailedKeyword, field: RecordField, translate: Translate): string {
  const { keyword, node, because, rules = node.rules } = failed;
  if (failed.message) return failed.message;
  if (failed.union) return unionMessage(failed, field, translate);
  if (/^(min|max)(Length|Items|Properties|Contains)$/.test(keyword))
    return countMessage(keyword, rules[keyword] as number, field, translate);
  if (/m(in|ax)imum$/i.test(keyword))
    return translate(keyword as MessageKey, { limit: boundOf(rules, keyword) as number });
  switch (keyword) {
    case 'required':
      return because
        ? translate('requiredBecause', { other: fieldTitle((field.parent as RecordField).child(because), translate) })
        : translate(missingMessage(field));
    case 'type':
      return typeMessage(possibleTypes(node) ?? [], field, translate);
    case 'enum':
    case 'const':
      return choiceMessage(keyword === 'enum' ? (rules.enum as Json[]) : [rules.const as Json], field, translate);
    case 'multipleOf':
      return translate('multipleOf', { limit: divisorOf(node, rules) as number });
    case 'pattern':
      return patternMessage(node, field, translate);
    case 'format': {
      const [key, example = ''] = FORMAT_MESSAGES.get(formatIn(rules.format as string, node.dialect)) ?? ['pattern'];
      return translate(key, { example });
    }
    case 'uniqueItems': {
      const [first = 0, second = 0] = firstRepeat(field.value as Json[]) ?? [];
      return translate('uniqueItems', { first: first + 1, second: second + 1 });
    }
    case 'contains':
      return translate('contains', { count: Number(rules.minContains ?? 1) });
    default: {
      const together = keyword === 'not' && node.not?.length === 1 && onlyRequires(node.not[0] as SchemaNode);
      if (together && together.length > 1)
        return translate('notTogether', {
          choices: together
            .map((key) => translate('quoted', { text: fieldTitle(field.child(key), translate) }))
            .join(', '),
        });
      return translate(PLAIN_MESSAGES.get(keyword) ?? 'notAllowed');
    }
  }
}

/** A schema's `errorMessage`, in the forms that ajv-errors reads. */
function schemasMessage({ keyword, node }: FailedKeyword, { schema, parent, step }: RecordField): string | undefined {
  const ofField = schema.get('errorMessage');
  const ofNode = node.keywords.errorMessage;
  const ofParent = parent?.schema.get('errorMessage');
  const candidates =
    keyword === 'required'
      ? [
          own(ofField, keyword),
          own(own(ofNode, keyword), step as string),
          own(ofNode, keyword),
          schema.type === 'object' ? undefined : ofField,
        ]
      : [
          own(ofNode, keyword),
          own(ofField, keyword),
          own(own(ofParent, 'properties'), step as string),
          own(ofField, '_'),
          ofField,
        ];
  return candidates.find((text): text is string => typeof text === 'string' && text !== '');
}

/** What is wrong at a place, and what to do about it, in plain words. */
export function messageOf(failed: FailedKeyword, field: RecordField, translate: Translate): string {
  return schemasMessage(failed, field) ?? builtInMessage(failed, field, translate);
}
