import { make, withAttributes } from '../../../../dom/elements.js';
import { icon } from '../../../../dom/icons.js';
import type { KeyOf } from '../../../../locales/feature-texts.js';
import { lookupTexts } from '../../../../locales/features/lookup.js';
import type { LookupErrorKind } from '../../../../lookups/error.js';
import type { SearchState } from '../../../../lookups/search.js';
import type { FieldHost } from '../../field/field-host.js';
import { toggleMessage } from './describe.js';

const FAILURES: Record<LookupErrorKind, KeyOf<typeof lookupTexts>> = {
  offline: 'lookupOffline',
  timeout: 'lookupTimeout',
  notFound: 'lookupNotFound',
  tooMany: 'lookupTooMany',
  server: 'lookupServer',
  malformed: 'lookupMalformed',
  unknownService: 'lookupUnknown',
};

/** The line below a lookup's input that tells how its search is going. Screen readers hear the same. */
export class StatusLine {
  readonly element = withAttributes(make('div', 'note lookup-status'), { part: 'note lookup-status', hidden: '' });
  #text = '';
  #isFailure = false;
  #isLeaving = false;

  constructor(
    private readonly host: FieldHost,
    private readonly input: HTMLElement,
  ) {}

  showSearch(state: SearchState): void {
    if (this.#isLeaving) return;
    const translate = lookupTexts(this.host.form.session.translate);
    if (state.status === 'idle') return this.clear();
    if (state.status === 'searching') return this.say(translate('lookupSearching'));
    if (state.status === 'failed') {
      return this.say(`${translate(FAILURES[state.error.kind])} ${translate('lookupKept')}`, true);
    }
    const count = state.hits.length;
    this.say(count ? translate('lookupFound', { count }) : translate('lookupNothing'));
  }

  say(text: string, isFailure = false): void {
    const { element } = this;
    if (text === this.#text) return;
    this.#text = text;
    this.#isFailure = isFailure;
    element.classList.remove('left');
    element.replaceChildren(icon(isFailure ? 'alert' : 'info'), make('span', '', text));
    toggleMessage(this.input, element, text !== '');
    if (text) this.host.form.announce(text);
  }

  clear(): void {
    this.say('');
  }

  /** Ends the search as the focus leaves. A failure stays in view, except in a table or a list, where each row would repeat it. */
  leave(endSearch: () => void): void {
    this.#isLeaving = true;
    endSearch();
    this.#isLeaving = false;
    const stays = this.#isFailure && !this.host.options.bareName;
    if (this.#text && !stays) this.#fade();
  }

  /** A click elsewhere may be what took the focus. The line keeps its room until then, so that the target does not move. */
  #fade(): void {
    const { element } = this;
    const waiting = new AbortController();
    const release = (): void => {
      waiting.abort();
      if (!this.#text) toggleMessage(this.input, element, false);
    };
    this.#text = '';
    element.classList.add('left');
    for (const type of ['click', 'keyup']) addEventListener(type, release, { capture: true, signal: waiting.signal });
  }
}
