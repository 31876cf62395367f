import { parseXml, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml';
import { put, type Json, type JsonObject } from '../../source/json.js';
import { MAX_BYTES, MAX_DEPTH, MAX_MEGABYTES } from '../../source/limits.js';
import { ATTRIBUTE_PREFIX, ORDER_KEY, TEXT_KEY } from '../helpers/xml.js';
import { InputSyntaxError } from './syntax-error.js';

/** Captures an entity's name, and its text in double or in single quotes. One from outside has neither. */
const ENTITY_DECLARATION = /<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g;

/** Gives the entities that the file itself declares as plain text. No other file is ever read. */
function entityResolver(xml: string): (reference: string) => string | undefined {
  const declared = new Map<string, string | undefined>();
  for (const [, name, double, single] of xml.matchAll(ENTITY_DECLARATION)) {
    if (!declared.has(`&${name};`)) declared.set(`&${name};`, double ?? single);
  }
  let added = 0;
  return (reference) => {
    if (!declared.has(reference)) return undefined;
    const text = declared.get(reference);
    if (text === undefined)
      throw new InputSyntaxError(`The entity ${reference} is from outside the file, and is not read`);
    if (/[&<%]/.test(text))
      throw new InputSyntaxError(`The entity ${reference} holds markup or other entities, and is not expanded`);
    added += text.length;
    if (added > MAX_BYTES) throw new InputSyntaxError(`The entities expand to more than ${MAX_MEGABYTES} MB`);
    return text;
  };
}

function valueOf({ attributes, children }: XmlElement, depth: number): Json {
  if (depth >= MAX_DEPTH) throw new RangeError('The elements are nested too deep.');
  const content = children.filter((child) => child instanceof XmlElement || child instanceof XmlText);
  const elements = content.filter((child) => child instanceof XmlElement);
  const text = content.map((child) => (child instanceof XmlText ? child.text : '')).join('');
  if (!elements.length && !Object.keys(attributes).length) return text;

  const value: JsonObject = {};
  for (const [name, attribute] of Object.entries(attributes)) put(value, ATTRIBUTE_PREFIX + name, attribute);
  const byName = new Map<string, Json[]>();
  for (const element of elements) {
    const namesakes = byName.get(element.name) ?? [];
    namesakes.push(valueOf(element, depth + 1));
    byName.set(element.name, namesakes);
  }
  for (const [name, namesakes] of byName) put(value, name, namesakes.length > 1 ? namesakes : (namesakes[0] as Json));

  // White space between elements is only layout.
  const hasText = elements.length ? /[^ \t\r\n]/.test(text) : text !== '';
  if (hasText) value[TEXT_KEY] = text;
  const runs = elements.filter(({ name }, index) => name !== elements[index - 1]?.name).length;
  if (hasText && elements.length) {
    value[ORDER_KEY] = content.map((child) => (child instanceof XmlText ? { [TEXT_KEY]: child.text } : child.name));
  } else if (runs > byName.size) {
    value[ORDER_KEY] = elements.map(({ name }) => name);
  }
  return value;
}

/** An object with one key, the root element's name. All values are text. */
export function read(xml: string): Json {
  try {
    const root = parseXml(xml, { resolveUndefinedEntity: entityResolver(xml) }).root as XmlElement;
    return Object.fromEntries([[root.name, valueOf(root, 1)]]);
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    throw new InputSyntaxError(error.message.replace(/ \(line \d+[^]*/, ''), error);
  }
}
