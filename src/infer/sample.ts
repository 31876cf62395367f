import type { SchemaType } from '../schema/node.js';
import { digitsAt, keysOf, type ExactValue } from '../source/exact-value.js';
import { isObject, type Json } from '../source/json.js';
import { FORMATS } from '../validate/formats.js';

/** A longer list of values is no list of choices. */
export const MOST_CHOICES = 12;

const isWebAddress = (text: string): boolean => /^https?:\/\//i.test(text);

/** The formats that texts can show, the most telling first. */
const TEXT_FORMATS = ['date', 'date-time', 'datetime-local', 'uri', 'url', 'email'];

function hasFormat(text: string, format: string): boolean {
  const isAddressFormat = format === 'uri' || format === 'url';
  return (!isAddressFormat || isWebAddress(text)) && (FORMATS.get(format)?.(text) ?? false);
}

/** What all the values at one place in the records have in common. */
export class Sample {
  readonly types = new Set<SchemaType>();
  /** Each different text, until there are too many. */
  readonly texts = new Set<string>();
  textCount = 0;
  longestText = 0;
  hasLineBreak = false;
  /** The formats that all texts have, but for empty ones. */
  formats = TEXT_FORMATS;
  /** The first text that lacked a format which those before it had. */
  exception: string | undefined;
  isZeroOrOne = true;
  numberCount = 0;
  readonly members = new Map<string, Sample>();
  rows: Sample | undefined;

  add({ value, digits }: ExactValue): void {
    if (typeof value === 'string') this.#addText(value);
    else if (typeof value === 'number') this.#addNumber(value, digits);
    else if (Array.isArray(value)) this.#addList(value);
    else if (isObject(value)) this.#addGroup(value);
    else this.types.add(value === null ? 'null' : 'boolean');
  }

  member(key: string): Sample {
    const member = this.members.get(key) ?? new Sample();
    this.members.set(key, member);
    return member;
  }

  #addText(text: string): void {
    this.types.add('string');
    if (this.texts.size <= MOST_CHOICES || !text) this.texts.add(text);
    if (!text) return;
    const formats = this.formats.filter((format) => hasFormat(text, format));
    if (!formats.length && this.formats.length && this.textCount > 1) this.exception = text;
    this.formats = formats;
    this.textCount++;
    this.longestText = Math.max(this.longestText, text.length);
    this.hasLineBreak ||= /[\r\n]/.test(text);
  }

  /** In draft-04, 3.0 is no integer. */
  #addNumber(value: number, digits: string | undefined): void {
    this.types.add(/[.e]/i.test(digits ?? String(value)) ? 'number' : 'integer');
    this.isZeroOrOne &&= value === 0 || value === 1;
    this.numberCount++;
  }

  #addList(list: Json[]): void {
    this.types.add('array');
    this.rows ??= new Sample();
    for (const [index, value] of list.entries()) this.rows.add({ value, digits: digitsAt(list, index) });
  }

  #addGroup(group: Record<string, Json>): void {
    this.types.add('object');
    for (const key of keysOf(group)) this.member(key).add({ value: group[key] as Json, digits: digitsAt(group, key) });
  }
}
