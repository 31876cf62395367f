/** The schema for a sample of values. It accepts each of them. */
import type { Profile } from '../lint/options.js';
import { inWords } from '../present/words.js';
import type { SchemaType } from '../schema/node.js';
import type { JsonObject } from '../source/json.js';
import { groupKeywords } from './frame.js';
import type { Note } from './notes.js';
import { MOST_CHOICES, type Sample } from './sample.js';

const LONGEST_CHOICE = 40;
const LONGEST_LINE = 200;
const FEWEST_TO_TELL = 4;
/** A code of digits names one of many things, and a control character has no place in a list. */
const NO_CHOICE = /^\d+$|[\p{Cc}\p{Cs}]/u;

/** What a sheet's column knows beyond its values. */
export interface Heading {
  title: string;
  isRequired?: boolean;
}

function typesOf({ types }: Sample): SchemaType[] {
  const named = [...types].filter((type) => type !== 'null' && !(type === 'integer' && types.has('number')));
  return named.length ? named : ['string'];
}

/** On average, each choice has to be there twice. */
function looksLikeChoices({ texts, textCount, longestText }: Sample): boolean {
  const filled = [...texts].filter(Boolean);
  const repeats = filled.length > 1 && textCount >= Math.max(FEWEST_TO_TELL, 2 * filled.length);
  return (
    repeats &&
    texts.size <= MOST_CHOICES &&
    longestText <= LONGEST_CHOICE &&
    !filled.some((text) => NO_CHOICE.test(text))
  );
}

export function titleOfKey(key: string): string {
  return /[\p{L}\p{N}]/u.test(key) ? inWords(key) : JSON.stringify(key);
}

export class Describer {
  constructor(
    private readonly profile: Profile,
    private readonly notes: Note[],
  ) {}

  group(sample: Sample, headings?: ReadonlyMap<string, Heading>): JsonObject {
    const fields = [...sample.members].map(([key, member]): [string, JsonObject] => {
      const title = headings?.get(key)?.title ?? titleOfKey(key);
      return [key, { title, ...this.#value(member, title) }];
    });
    return groupKeywords(fields, this.profile);
  }

  #value(sample: Sample, name: string): JsonObject {
    const types = typesOf(sample);
    const all = sample.types.has('null') ? [...types, 'null'] : types;
    const schema: JsonObject = { type: all.length > 1 ? all : (all[0] as string) };
    const [only] = types.length === 1 ? types : [];
    if (!only) this.notes.push({ key: 'inferMixed', values: { name } });
    if (only === 'string') Object.assign(schema, this.#text(sample, name));
    if (only === 'boolean') schema.format = 'checkbox';
    const mayBeYesOrNo = only === 'integer' && sample.isZeroOrOne && sample.numberCount >= FEWEST_TO_TELL;
    if (mayBeYesOrNo) this.notes.push({ key: 'inferZeroOne', values: { name } });
    if (sample.rows) Object.assign(schema, this.#list(sample.rows, name));
    if (sample.types.has('object')) Object.assign(schema, this.group(sample));
    return schema;
  }

  #list(rows: Sample, name: string): JsonObject {
    const isFlat = (member: Sample): boolean => !member.types.has('object') && !member.rows;
    const isTable =
      this.profile === 'hydroshare' || (rows.members.size > 0 && [...rows.members.values()].every(isFlat));
    return { ...(isTable && { format: 'table' }), items: this.#value(rows, name) };
  }

  #text(sample: Sample, name: string): JsonObject {
    const { texts, textCount, formats, types } = sample;
    if (!textCount) {
      this.notes.push({ key: 'inferEmpty', values: { name } });
      return {};
    }
    const [format] = formats;
    // No format takes an empty text.
    const exception = format && texts.has('') ? '' : sample.exception;
    if (exception !== undefined)
      this.notes.push({ key: 'inferException', values: { name, text: exception.slice(0, LONGEST_CHOICE) } });
    else if (format) return { format };
    if (sample.hasLineBreak || sample.longestText > LONGEST_LINE) return { format: 'textarea' };
    if (format || !looksLikeChoices(sample)) return {};
    this.notes.push({ key: 'inferChoices', values: { name, count: texts.size } });
    return { enum: types.has('null') ? [...texts, null] : [...texts] };
  }
}
