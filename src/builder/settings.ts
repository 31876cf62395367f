/** What a curator can set on one field. Only a setting that changes is written. */
import type { Profile } from '../lint/options.js';
import { variablesIn } from '../record/template.js';
import { watchedPaths } from '../record/watch.js';
import { namedDraft } from '../schema/draft.js';
import { exactAt, type ExactValue } from '../source/exact-value.js';
import { equal, isObject, own, type Json, type JsonObject } from '../source/json.js';
import type { Path } from '../source/path.js';
import { choiceTextsOf, choiceValueOf, withChoices } from './choices.js';
import type { BuilderField } from './field.js';
import { withKind, type Kind } from './kinds.js';
import { withRequired, withShowableTable } from './members.js';
import { withConditions } from './mentions.js';
import { fieldOf, renameField, type SchemaEdit } from './operations.js';
import { unlessEmpty, withExact, withMembers, withObjectAt } from './values.js';

export interface FieldSettings {
  title: string;
  help: string;
  key: string;
  kind: Kind;
  isRequired: boolean;
  choices: string[];
  /** For one of a list, as its text. */
  default?: ExactValue | undefined;
  /** Of a number, a text's length, or a table's rows. */
  least?: ExactValue | undefined;
  most?: ExactValue | undefined;
  /** json-editor's `options.dependencies`. */
  conditions: JsonObject;
  template: string;
}

const LENGTHS = ['minLength', 'maxLength'];
const BOUNDS = ['minimum', 'maximum'];

/** The keywords that hold a kind's `least` and `most`. */
export const LIMIT_KEYWORDS: Partial<Record<Kind, string[]>> = {
  text: LENGTHS,
  longText: LENGTHS,
  number: BOUNDS,
  integer: BOUNDS,
  table: ['minItems', 'maxItems'],
};

const textAt = (schema: Json, keyword: string): string =>
  typeof own(schema, keyword) === 'string' ? (own(schema, keyword) as string) : '';

export function settingsOfField(field: BuilderField): FieldSettings {
  const { key, kind, isRequired } = field;
  const schema = isObject(field.schema) ? field.schema : {};
  const [least, most] = LIMIT_KEYWORDS[kind]?.map((keyword) => exactAt(schema, keyword)) ?? [];
  const preset = exactAt(schema, 'default');
  const conditions = own(schema.options, 'dependencies');
  return {
    title: textAt(schema, 'title'),
    help: textAt(schema, 'description'),
    key,
    kind,
    isRequired,
    choices: kind === 'choice' ? choiceTextsOf(schema) : [],
    default: kind === 'choice' && preset ? { value: preset.digits ?? String(preset.value) } : preset,
    least,
    most,
    conditions: isObject(conditions) ? conditions : {},
    template: textAt(schema, 'template'),
  };
}

/** The fields that a computed one can name: by the names that it watches already, and its siblings by their keys. */
export function variablesFor(field: BuilderField): Map<string, Json> {
  const siblings = field.siblings.filter(({ holder, key }) => !holder && /^[\p{L}\p{N}_-]+$/u.test(key));
  const watch = own(field.schema, 'watch');
  const watched = watchedPaths(watch).map(([name]) => [name, own(watch, name) as Json] as const);
  return new Map<string, Json>([...siblings.map(({ key, keys }) => [key, keys.join('.')] as const), ...watched]);
}

function withTemplate(schema: JsonObject, template: string, field: BuilderField): JsonObject {
  const used = new Set(variablesIn(template).map(([name]) => name));
  const watch = Object.fromEntries([...variablesFor(field)].filter(([name]) => used.has(name)));
  return withMembers(schema, { template: template || undefined, watch: unlessEmpty(watch) });
}

/** In draft-04, `exclusiveMinimum: true` is an error without its bound. */
function withLimit(schema: JsonObject, keyword: string | undefined, limit: ExactValue | undefined): JsonObject {
  if (!keyword) return schema;
  const flag = keyword.replace(/^m/, 'exclusiveM');
  const limited = withExact(schema, keyword, limit);
  return !limit && typeof schema[flag] === 'boolean' ? withExact(limited, flag, undefined) : limited;
}

function withOwnSettings(
  field: BuilderField,
  before: FieldSettings,
  after: FieldSettings,
  profile: Profile,
): JsonObject {
  const { kind } = after;
  const isNewKind = kind !== before.kind && kind !== 'other';
  const isNew = (name: keyof FieldSettings): boolean => JSON.stringify(before[name]) !== JSON.stringify(after[name]);
  let schema = isObject(field.schema) ? field.schema : {};
  if (isNew('title')) schema = withMembers(schema, { title: after.title || undefined });
  if (isNew('help')) schema = withMembers(schema, { description: after.help || undefined });
  if (isNewKind) schema = withKind(schema, kind, profile);
  if (kind === 'choice' && (isNewKind || isNew('choices'))) schema = withChoices(schema, after.choices);
  if (isNewKind || isNew('default')) {
    schema = withExact(
      schema,
      'default',
      kind === 'choice' && after.default ? choiceValueOf(schema, String(after.default.value)) : after.default,
    );
  }
  const [leastKeyword, mostKeyword] = LIMIT_KEYWORDS[kind] ?? [];
  if (isNewKind || isNew('least')) schema = withLimit(schema, leastKeyword, after.least);
  if (isNewKind || isNew('most')) schema = withLimit(schema, mostKeyword, after.most);
  if (!equal(before.conditions, after.conditions)) schema = withConditions(schema, after.conditions);
  return isNew('template') ? withTemplate(schema, after.template, field) : schema;
}

/** `before` is what the curator was shown. It may say less than the schema does, and what it leaves out stays. */
export function changeSettings(
  field: BuilderField,
  before: FieldSettings,
  after: FieldSettings,
  profile: Profile,
): SchemaEdit {
  const { parent, key, path } = field;
  const isOwnMark = namedDraft(field.rootSchema) === '03';
  const changesRequired = before.isRequired !== after.isRequired;
  let changed = withOwnSettings(field, before, after, profile);
  if (changesRequired && isOwnMark) changed = withMembers(changed, { required: after.isRequired || undefined });
  let schema = withObjectAt(field.rootSchema, path, () => changed);
  if (!parent) return { schema, keys: [] };
  schema = withObjectAt(schema, parent.holder as Path, (group) => {
    const marked = changesRequired && !isOwnMark ? withRequired(group, key, after.isRequired) : group;
    const mayNeedRow = profile === 'hydroshare' && parent.parent && (changesRequired || before.kind !== after.kind);
    return mayNeedRow ? withShowableTable(marked, key) : marked;
  });
  const edit = { schema, keys: field.keys };
  return after.key === key ? edit : renameField(fieldOf(edit), after.key);
}
