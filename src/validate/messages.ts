import type { MessageKey, Values, Wording } from '../locales/wording.js';
import { readNumber } from '../record/numbers.js';
import type { Place } from '../record/place.js';
import { choiceKey } from '../schema/choices.js';
import type { SchemaNode, SchemaType } from '../schema/node.js';
import { possibleTypes, typesOfAny } from '../schema/types.js';
import { constantsOf } from '../schema/union.js';
import { own, type Json } from '../source/json.js';
import { boundOf, divisorOf } from './assertions.js';
import { firstRepeat } from './exact-checks.js';
import { formatIn } from './formats.js';
import { choiceLabel, eitherOf, fieldTitle, keyForType } from './labels.js';
import { exampleOfPattern } from './pattern-example.js';
import type { Fault } from './report.js';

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

function missingMessage({ shape }: Place): MessageKey {
  if (shape.isCheckbox) return 'requiredCheckbox';
  if (
    shape.choices ||
    shape.type === 'boolean' ||
    shape.get('enumSource') ||
    shape.forks.some((fork) => fork.index < 0)
  )
    return 'requiredChoice';
  if (shape.type === 'array') return 'requiredList';
  return shape.type === 'object' ? 'requiredGroup' : 'required';
}

function typeMessage(types: readonly SchemaType[], place: Place, say: Wording): string {
  const { value } = place;
  const wanted = types.length > 1 ? types.filter((type) => type !== 'null') : types;
  const [only] = wanted;
  if (value === null && (place.isRow || !place.parent)) return say(missingMessage(place));
  if (!only) return say('notAllowed');
  if (wanted.length > 1)
    return say('typeSeveral', {
      kinds: eitherOf(
        wanted.map((type) => say(keyForType('kind', type))),
        say,
      ),
    });
  if (place.shape.choices && only !== 'boolean') return say('enumLong');
  // The field would show a value that looks right, and the usual message would be a riddle.
  const asNumber = typeof value === 'string' && readNumber(value, 'en')?.value;
  if (typeof asNumber === 'number' && (only === 'number' || (only === 'integer' && Number.isInteger(asNumber))))
    return say('numberAsText');
  return say(
    only === 'string' && (typeof value === 'number' || typeof value === 'boolean')
      ? 'textAsOther'
      : keyForType('type', only),
  );
}

function choiceMessage(values: Json[], place: Place, say: Wording): string {
  const offered = values.length > 1 ? values.filter((value) => value !== null) : values;
  if (offered.length > MOST_CHOICES_NAMED || !offered.length) return say(offered.length ? 'enumLong' : 'notAllowed');
  const labels = offered.map((value) =>
    say('quoted', {
      text: choiceLabel(
        place.shape.choices?.find((choice) => choiceKey(choice.value) === choiceKey(value)) ?? { value },
        say,
      ),
    }),
  );
  return labels.length === 1
    ? say('const', { value: labels[0] as string })
    : say('enum', { choices: eitherOf(labels, say) });
}

function patternMessage({ pattern = '' }: SchemaNode, { shape, slot }: Place, say: Wording): string {
  const given = [shape.get('examples') ?? [], shape.get('example') ?? []]
    .flat()
    .find((text) => typeof text === 'string' && slot.fits(text));
  const example = (given as string | undefined) ?? exampleOfPattern(pattern);
  return example ? say('patternExample', { example }) : say('pattern');
}

function unionMessage({ union }: Fault, place: Place, say: Wording): string {
  const branches = union?.of.branches ?? [];
  const valid = branches.filter((_, index) => !union?.reports[index]);
  const keyLists = (valid.length ? valid : branches).map(onlyRequires);
  if (!keyLists.includes(undefined)) {
    const names = keyLists.map((keys) =>
      (keys ?? []).map((key) => say('quoted', { text: fieldTitle(place.child(key), say) })).join(' + '),
    );
    return valid.length
      ? say('onlyOneOfFields', { choices: names.join(', ') })
      : say('oneOfFields', { choices: eitherOf(names, say) });
  }
  if (valid.length) return say('oneOfSeveral');
  if (branches.every(constantsOf))
    return choiceMessage(
      branches.flatMap((branch) => constantsOf(branch) ?? []),
      place,
      say,
    );
  return typeMessage(typesOfAny(branches) ?? [], place, say);
}

function countMessage(keyword: string, count: number, place: Place, say: Wording): string {
  const values: Values = { count, actual: typeof place.value === 'string' ? [...place.value].length : '' };
  const isChoiceSet =
    keyword.endsWith('Items') &&
    place.shape.get('uniqueItems') === true &&
    place.shape.format !== 'table' &&
    place.child(0).shape.choices;
  if (keyword === 'minLength' && place.value === '') return say('required');
  return say((isChoiceSet ? keyword.replace('Items', 'Choices') : keyword) as MessageKey, values);
}

function builtInMessage(fault: Fault, place: Place, say: Wording): string {
  const { keyword, node, because, rules = node.rules } = fault;
  if (fault.message) return fault.message;
  if (fault.union) return unionMessage(fault, place, say);
  if (/^(min|max)(Length|Items|Properties|Contains)$/.test(keyword))
    return countMessage(keyword, rules[keyword] as number, place, say);
  if (/m(in|ax)imum$/i.test(keyword)) return say(keyword as MessageKey, { limit: boundOf(rules, keyword) as number });
  switch (keyword) {
    case 'required':
      return because
        ? say('requiredBecause', { other: fieldTitle((place.parent as Place).child(because), say) })
        : say(missingMessage(place));
    case 'type':
      return typeMessage(possibleTypes(node) ?? [], place, say);
    case 'enum':
    case 'const':
      return choiceMessage(keyword === 'enum' ? (rules.enum as Json[]) : [rules.const as Json], place, say);
    case 'multipleOf':
      return say('multipleOf', { limit: divisorOf(node, rules) as number });
    case 'pattern':
      return patternMessage(node, place, say);
    case 'format': {
      const [key, example = ''] = FORMAT_MESSAGES.get(formatIn(rules.format as string, node.dialect)) ?? ['pattern'];
      return say(key, { example });
    }
    case 'uniqueItems': {
      const [first = 0, second = 0] = firstRepeat(place.value as Json[]) ?? [];
      return say('uniqueItems', { first: first + 1, second: second + 1 });
    }
    case 'contains':
      return say('contains', { count: Number(rules.minContains ?? 1) });
    default: {
      const together = keyword === 'not' && node.not?.length === 1 && onlyRequires(node.not[0] as SchemaNode);
      if (together && together.length > 1)
        return say('notTogether', {
          choices: together.map((key) => say('quoted', { text: fieldTitle(place.child(key), say) })).join(', '),
        });
      return say(PLAIN_MESSAGES.get(keyword) ?? 'notAllowed');
    }
  }
}

/** A schema's `errorMessage`, in the forms that ajv-errors reads. */
function schemasMessage({ keyword, node }: Fault, { shape, parent, step }: Place): string | undefined {
  const ofField = shape.get('errorMessage');
  const ofNode = node.keywords.errorMessage;
  const ofParent = parent?.shape.get('errorMessage');
  const candidates =
    keyword === 'required'
      ? [
          own(ofField, keyword),
          own(own(ofNode, keyword), step as string),
          own(ofNode, keyword),
          shape.type === 'object' ? undefined : ofField,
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
export function messageOf(fault: Fault, place: Place, say: Wording): string {
  return schemasMessage(fault, place) ?? builtInMessage(fault, place, say);
}
