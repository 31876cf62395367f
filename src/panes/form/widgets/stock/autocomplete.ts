import { engineSchemaOf } from '../../../../engine/engine-schema.js';
import { JSONEditor } from '../../../../engine/json-editor.js';
import { LookupError } from '../../../../lookups/error.js';
import { MAX_HITS } from '../../../../lookups/hits.js';
import { plainParagraphs } from '../../../../lookups/plain-text.js';
import type { Hit, Lookup } from '../../../../lookups/types.js';
import { asTyped } from '../../../../record/computed.js';
import { set } from '../../../../record/operations.js';
import { printed } from '../../../../record/template.js';
import { isObject, own } from '../../../../source/json.js';
import LookupWidget from '../lookup/lookup.js';

export { fits } from '../lookup/lookup.js';

type Callback = (...parameters: unknown[]) => unknown;

/** `renderResult` is given attributes to put in its markup. Only its text is used, so there are none. */
const NO_ATTRIBUTES = { toString: () => '' };

/** The lines of text in what `renderResult` gives: markup, or an element. */
function linesOf(rendered: unknown): string[] {
  const markup = rendered instanceof Element ? rendered.outerHTML : rendered;
  // The page's line breaks and indentation are only layout.
  const text = typeof markup === 'string' ? plainParagraphs(markup.replace(/\s+/g, ' ')) : undefined;
  return text?.split('\n\n') ?? [];
}

/** json-editor's autocomplete: a text whose suggestions come from the page's functions. */
export default class AutocompleteWidget extends LookupWidget {
  #firstHit: Hit | undefined;

  /** The defaults, under the element's options, under the schema's. */
  get #settings(): Record<string, unknown> {
    const layers = [JSONEditor.defaults.options, this.form.options, this.field.schema.options];
    return Object.assign({}, ...layers.map((options) => Reflect.get(options, 'autocomplete')).filter(isObject));
  }

  override postBuild(): void {
    super.postBuild();
    // The page's functions read their own settings from the editor.
    this.schema = engineSchemaOf(this.field.schema);
    Reflect.set(this.options, 'autocomplete', this.#settings);
  }

  /** A new one each time, so that nothing is cached: the page's answer may depend on other fields. */
  protected override lookup(): Lookup {
    return { search: (text) => this.#search(text) };
  }

  protected override defaultHit(): Hit | undefined {
    return this.#settings.autoSelect === true ? this.#firstHit : undefined;
  }

  protected override pick(hit: Hit): void {
    const onSubmit = this.#callback('onSubmit');
    this.finishWith(set(asTyped(hit.id, this.field.schema)));
    onSubmit?.(hit.result);
  }

  /** A schema may pick only among the functions that the page has put there. Those get the editor first. */
  #callback(name: string): Callback | undefined {
    const given = this.#settings[name];
    if (typeof given === 'function') return given as Callback;
    const named: unknown = typeof given === 'string' && own(JSONEditor.defaults.callbacks.autocomplete as never, given);
    return typeof named === 'function' ? (named as Callback).bind(null, this) : undefined;
  }

  async #search(text: string): Promise<Hit[]> {
    const search = this.#callback('search');
    if (!search) {
      const name = JSON.stringify(this.#settings.search ?? 'search');
      throw new LookupError('unknownService', `JSONEditor.defaults.callbacks.autocomplete has no function ${name}.`);
    }
    const results = await search(text);
    const hits = Array.isArray(results) ? results.slice(0, MAX_HITS).map((result) => this.#hitOf(result)) : [];
    if (this.input.value.trim() === text) this.#firstHit = hits[0];
    return hits;
  }

  #hitOf(result: unknown): Hit {
    const id = printed(this.#callback('getResultValue')?.(result) ?? result);
    const [label = id, ...details] = linesOf(this.#callback('renderResult')?.(result, NO_ATTRIBUTES));
    return { id, label, detail: details.join(' · '), result };
  }
}
