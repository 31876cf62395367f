/** "Show only when", as the inputs of the settings form: one for the other field, and one for its answer. */
import type { BuilderField } from '../../../builder/field.js';
import { settingTexts } from '../../../locales/features/builder-settings.js';
import type { Translate } from '../../../locales/translate.js';
import { own, type Json, type JsonObject } from '../../../source/json.js';

/** Each list of choices needs an input of its own, and the settings must stay a short form. */
const MOST_LISTS = 40;

const ANSWER_TYPES: Record<string, string> = { boolean: 'boolean', number: 'number', integer: 'number' };

export class ConditionInputs {
  /** For each field that it may depend on, the input of the answer. */
  readonly #answerKeys = new Map<BuilderField, string>();

  constructor(field: BuilderField) {
    const others = field.siblings.filter(({ holder, kind }) => !holder && kind !== 'other');
    const lists = others.filter(({ kind }) => kind === 'choice').slice(0, MOST_LISTS);
    for (const other of others) {
      if (other.kind !== 'choice') this.#answerKeys.set(other, `answer-${ANSWER_TYPES[other.kind] ?? 'string'}`);
      else if (lists.includes(other)) this.#answerKeys.set(other, `answer-${lists.indexOf(other)}`);
    }
  }

  /** Several conditions, or one on a field elsewhere, are left to the JSON text. */
  canShow(conditions: JsonObject): boolean {
    const [key, another] = Object.keys(conditions);
    return this.#answerKeys.size > 0 && another === undefined && (key === undefined || this.#named(key) !== undefined);
  }

  properties(translate: Translate): JsonObject {
    const text = settingTexts(translate);
    const others = [...this.#answerKeys.keys()];
    const options = { enum_titles: others.map(({ title }) => title), placeholder_option_text: text('settingAlways') };
    const properties: JsonObject = {
      shownWhen: { title: text('settingShownWhen'), enum: others.map(({ key }) => key), options },
    };
    for (const [{ kind, schema }, answerKey] of this.#answerKeys) {
      if (properties[answerKey]) continue;
      const shownWhen = others.filter((other) => this.#answerKeys.get(other) === answerKey).map(({ key }) => key);
      const ofChoices = {
        type: 'array',
        format: 'checkbox',
        uniqueItems: true,
        items: { enum: own(schema, 'enum') as Json },
      };
      const input: JsonObject = kind === 'choice' ? ofChoices : { type: ANSWER_TYPES[kind] ?? 'string' };
      const hint: JsonObject = kind === 'boolean' ? { default: true } : { description: text('settingAnyAnswer') };
      properties[answerKey] = {
        title: text('settingAnswer'),
        ...input,
        ...hint,
        options: { dependencies: { shownWhen } },
      };
    }
    return properties;
  }

  recordOf(conditions: JsonObject): JsonObject {
    const [key, wanted] = Object.entries(conditions)[0] ?? [];
    const other = this.#named(key);
    if (!other || wanted === undefined) return {};
    const isAnyAnswer = wanted === true && other.kind !== 'boolean';
    const answer = other.kind === 'choice' ? [wanted].flat() : wanted;
    return { shownWhen: other.key, ...(!isAnyAnswer && { [this.#answerKeys.get(other) as string]: answer }) };
  }

  conditionsIn(record: JsonObject): JsonObject {
    const other = this.#named(record.shownWhen);
    if (!other) return {};
    const answers = [record[this.#answerKeys.get(other) as string] ?? []].flat();
    return { [other.key]: answers.length > 1 ? answers : (answers[0] ?? true) };
  }

  #named(key: Json | undefined): BuilderField | undefined {
    return [...this.#answerKeys.keys()].find((other) => other.key === key);
  }
}
