/** One field's settings as a schema and a record for `<schema-form>`. */
import type { BuilderField } from '../../../builder/field.js';
import type { Kind } from '../../../builder/kinds.js';
import { LIMIT_KEYWORDS, settingsOfField, variablesFor, type FieldSettings } from '../../../builder/settings.js';
import { isValidKey, isWalkedKeyword } from '../../../lint/analysis/server-view.js';
import type { Profile } from '../../../lint/options.js';
import { settingTexts } from '../../../locales/features/builder-settings.js';
import type { Translate } from '../../../locales/translate.js';
import { variablesIn } from '../../../record/template.js';
import type { SchemaType } from '../../../schema/node.js';
import { hasType } from '../../../schema/types.js';
import { exactAt, putExact } from '../../../source/exact-value.js';
import type { JsonObject } from '../../../source/json.js';
import { capitalized } from '../../../source/words.js';
import { ConditionInputs } from './conditions.js';
import { kindLabel } from './kind-label.js';

/** Each kind of default has an input of its own, shown only for its kinds. */
const DEFAULT_INPUTS: Record<string, { kinds: Kind[]; schema: JsonObject & { type: SchemaType } }> = {
  defaultText: { kinds: ['text', 'longText', 'url'], schema: { type: 'string' } },
  defaultNumber: { kinds: ['number'], schema: { type: 'number' } },
  defaultInteger: { kinds: ['integer'], schema: { type: 'integer' } },
  defaultBoolean: { kinds: ['boolean'], schema: { type: 'boolean' } },
  defaultDate: { kinds: ['date'], schema: { type: 'string', format: 'date' } },
  defaultChoice: {
    kinds: ['choice'],
    schema: { type: 'string', watch: { choices: 'choices' }, enumSource: 'choices' },
  },
};

const LIMITS = ['minimum', 'maximum', 'minLength', 'maxLength', 'minItems', 'maxItems'] as const;

const shownFor = (kind: Kind[]): JsonObject => ({ options: { dependencies: { kind } } });
const defaultInputFor = (kind: Kind): string | undefined =>
  Object.keys(DEFAULT_INPUTS).find((key) => DEFAULT_INPUTS[key]?.kinds.includes(kind));

interface SettingError {
  path: string[];
  message: string;
}

export class SettingsForm {
  readonly #stored: FieldSettings;
  readonly #conditions: ConditionInputs | undefined;
  readonly #isComputable: boolean;

  constructor(
    readonly field: BuilderField,
    private readonly profile: Profile,
    private readonly translate: Translate,
  ) {
    this.#stored = settingsOfField(field);
    const conditions = profile === 'general' ? new ConditionInputs(field) : undefined;
    this.#conditions = conditions?.canShow(this.#stored.conditions) ? conditions : undefined;
    // A computed field names its inputs from the root, which no row of a table and no shared group can.
    const hasFixedPlace = field.path.length === 2 * field.keys.length && field.path[0] === 'properties';
    this.#isComputable = profile === 'general' && hasFixedPlace && variablesFor(field).size > 0;
  }

  get schema(): JsonObject {
    const text = settingTexts(this.translate);
    const title = { title: text('settingTitle'), type: 'string' };
    const help = {
      title: text('settingHelp'),
      type: 'string',
      format: 'textarea',
      options: { inputAttributes: { rows: 2 } },
    };
    if (!this.field.parent) return { type: 'object', properties: { title, help } };
    const properties = {
      title,
      kind: this.#kindInput(),
      choices: this.#choicesInput(),
      help,
      ...this.#valueInputs(),
      key: { title: text('settingKey'), description: text('settingKeyHelp'), type: 'string' },
      isRequired: { title: text('settingRequired'), type: 'boolean', format: 'checkbox' },
      ...this.#conditions?.properties(this.translate),
      ...(this.#isComputable && { template: this.#templateInput() }),
    };
    return {
      type: 'object',
      required: ['kind', 'key', 'choices', ...(this.profile === 'hydroshare' ? ['title'] : [])],
      properties,
    };
  }

  /** A stored value that its input cannot show is left out, and so is left alone. */
  get record(): JsonObject {
    const {
      title,
      help,
      key,
      kind,
      isRequired,
      choices,
      default: preset,
      least,
      most,
      conditions,
      template,
    } = this.#stored;
    const record: JsonObject = { ...(title && { title }), ...(help && { help }) };
    if (!this.field.parent) return record;
    Object.assign(record, { key, kind, isRequired }, this.#conditions?.recordOf(conditions));
    if (kind === 'choice') record.choices = choices;
    if (template && this.#isComputable && kind === 'text') record.template = template;
    const input = defaultInputFor(kind);
    const isListed = kind !== 'choice' || choices.includes(preset?.value as string);
    if (
      input &&
      preset &&
      isListed &&
      preset.value !== '' &&
      hasType(preset.value, DEFAULT_INPUTS[input]?.schema.type as SchemaType)
    ) {
      putExact(record, input, preset);
    }
    for (const [index, keyword] of LIMIT_KEYWORDS[kind]?.entries() ?? []) {
      const limit = index ? most : least;
      if (limit) putExact(record, keyword, limit);
    }
    return record;
  }

  settingsIn(record: JsonObject): FieldSettings {
    const {
      title = '',
      help = '',
      key = '',
      kind = this.#stored.kind,
      isRequired = false,
      choices = [],
      template = '',
    } = record as Partial<FieldSettings>;
    const [least, most] = LIMIT_KEYWORDS[kind]?.map((keyword) => exactAt(record, keyword)) ?? [];
    const preset = exactAt(record, defaultInputFor(kind) ?? '');
    const conditions = this.#conditions?.conditionsIn(record) ?? {};
    return { title, help, key, kind, isRequired, choices, default: preset, least, most, conditions, template };
  }

  /** What no schema can say: the rules for a key, and for the names in a computed text. */
  errorsIn({ key = '', template = '' }: Partial<FieldSettings>): SettingError[] {
    const text = settingTexts(this.translate);
    const errors: SettingError[] = [];
    const isRefused =
      this.profile === 'hydroshare' && key !== this.field.key && (!isValidKey(key) || isWalkedKeyword(key));
    if (key && isRefused)
      errors.push({ path: ['key'], message: text(isValidKey(key) ? 'keyRefused' : 'settingKeyRule') });
    if (this.field.siblings.some((other) => other.key === key))
      errors.push({ path: ['key'], message: text('keyTaken', { name: key }) });
    const known = template === this.#stored.template ? undefined : variablesFor(this.field);
    const [name] = variablesIn(template).find(([first = '']) => known?.has(first) === false) ?? [];
    if (name !== undefined) errors.push({ path: ['template'], message: text('settingNoVariable', { name }) });
    return errors;
  }

  #kindInput(): JsonObject {
    const kinds = [...new Set([...(this.field.parent?.kindsWithin(this.profile) ?? []), this.field.kind])];
    // What the builder does not know would stay, and contradict another kind.
    const offered = this.field.kind === 'other' ? (['other'] as Kind[]) : kinds;
    const options = { enum_titles: offered.map((kind) => kindLabel(kind, this.translate)) };
    return { title: settingTexts(this.translate)('settingKind'), type: 'string', enum: offered, options };
  }

  #choicesInput(): JsonObject {
    const text = settingTexts(this.translate);
    const lacking = text('settingNoChoices');
    return {
      title: text('settingChoices'),
      description: text('settingChoicesHelp'),
      type: 'array',
      minItems: 1,
      uniqueItems: true,
      items: { title: text('settingChoice'), type: 'string' },
      errorMessage: { minItems: lacking, required: lacking },
      ...shownFor(['choice']),
    };
  }

  #valueInputs(): JsonObject {
    const text = settingTexts(this.translate);
    const defaults = Object.entries(DEFAULT_INPUTS).map(([key, { kinds, schema }]) => [
      key,
      {
        title: text('settingDefault'),
        ...schema,
        options: { dependencies: { kind: kinds }, placeholder_option_text: text('none') },
      },
    ]);
    const limits = LIMITS.map((keyword) => {
      const kinds = (Object.keys(LIMIT_KEYWORDS) as Kind[]).filter((kind) => LIMIT_KEYWORDS[kind]?.includes(keyword));
      const type = keyword.endsWith('imum') ? { type: 'number' } : { type: 'integer', minimum: 0 };
      return [
        keyword,
        { title: text(`setting${capitalized(keyword) as Capitalize<typeof keyword>}`), ...type, ...shownFor(kinds) },
      ];
    });
    return Object.fromEntries([...defaults, ...limits]) as JsonObject;
  }

  #templateInput(): JsonObject {
    const text = settingTexts(this.translate);
    const examples = [...variablesFor(this.field).keys()].map((name) => `{{${name}}}`);
    const description = text('settingTemplateHelp', { example: examples.slice(0, 2).join('-') });
    return { title: text('settingTemplate'), description, type: 'string', examples, ...shownFor(['text']) };
  }
}
