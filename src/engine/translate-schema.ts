/** json-editor's `translateProperty`. The texts are translated once, so that every mode and message has them. */

import { keywordOf, type SchemaNode } from '../schema/node.js';
import { shallowCopy } from '../source/exact-value.js';
import { isObject, type Json, type JsonObject } from '../source/json.js';
import type { TranslateProperty } from './engine-types.js';

/** The members that hold a text or a list of texts, in a schema, in its `options`, or in an entry of `options.enum`. */
const TEXT_KEYS = ['title', 'description', 'infoText', 'enum_titles', 'enumNames'];

/** A subschema with none of these only adds a rule to a field that another one declares, and may give a title. */
const DECLARING_KEYS = ['type', '$ref', 'enum', 'properties', 'oneOf', 'anyOf'];

function resultOf(translate: TranslateProperty, text: string): string {
  const result: unknown = translate(text);
  return typeof result === 'string' && result !== '' ? result : text;
}

/** The translation of one schema. */
export class SchemaTranslation {
  readonly #results = new Map<string, string>();

  /** A text that the function throws for stays as it is, and `onError` is told. */
  constructor(
    private readonly translate: TranslateProperty,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** Gives the nodes translated keywords. The document that they were read from stays as it is. */
  applyTo(nodes: readonly SchemaNode[]): void {
    const untitled = nodes
      .flatMap((node) => [...(node.properties ?? [])])
      .filter(([, node]) => !keywordOf([node], 'title') && DECLARING_KEYS.some((key) => key in node.keywords));
    for (const node of nodes) Object.assign(node, { keywords: this.#translateKeywords(node.keywords) });
    // As in json-editor, a field with no title is looked up by its key.
    for (const [key, { keywords }] of untitled) {
      const title = this.#translateText(key);
      if (title !== key) keywords.title = title;
    }
  }

  /** Whether a function gives the same texts. The same closure gives others once the page has changed its language. */
  agreesWith(translate: TranslateProperty | undefined): boolean {
    try {
      return [...this.#results].every(([text, result]) => translate && resultOf(translate, text) === result);
    } catch {
      // Loading it anew would only fail again.
      return true;
    }
  }

  #translateText(text: string): string {
    let result = this.#results.get(text);
    try {
      result ??= resultOf(this.translate, text);
    } catch (error) {
      this.onError(error);
    }
    this.#results.set(text, result ?? text);
    return result ?? text;
  }

  #translateValue(value: Json): Json {
    if (Array.isArray(value)) return value.map((item) => this.#translateValue(item));
    return typeof value === 'string' && value !== '' ? this.#translateText(value) : value;
  }

  #translateMembers(source: JsonObject, keys = TEXT_KEYS): JsonObject {
    const copy = shallowCopy(source);
    for (const key of keys) {
      if (source[key] !== undefined) copy[key] = this.#translateValue(source[key]);
    }
    return copy;
  }

  #translateKeywords(keywords: JsonObject): JsonObject {
    const copy = this.#translateMembers(keywords);
    if (!isObject(keywords.options)) return copy;
    const options = this.#translateMembers(keywords.options);
    if (Array.isArray(options.enum)) {
      options.enum = options.enum.map((entry) => (isObject(entry) ? this.#translateMembers(entry) : entry));
    }
    if (isObject(options.button)) options.button = this.#translateMembers(options.button, ['text']);
    copy.options = options;
    return copy;
  }
}
