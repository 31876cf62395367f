import { textButton } from '../../../../dom/buttons.js';
import { focusedIn, make, withAttributes } from '../../../../dom/elements.js';
import { icon } from '../../../../dom/icons.js';
import { lookupTexts } from '../../../../locales/features/lookup.js';
import { locate } from '../../../../lookups/fill/locate.js';
import { keepPaired, removeDoubted } from '../../../../lookups/fill/operations.js';
import { pairingOf } from '../../../../lookups/fill/pairings.js';
import { fieldTitle } from '../../../../present/labels.js';
import type { Operation } from '../../../../record/operations.js';
import type { FieldHost } from '../../field/field-host.js';
import { toggleMessage } from './describe.js';

/** The titles of some of the fields that a lookup fills, as a list in words. */
export function titlesOf(host: FieldHost, values: readonly { key: string }[]): string {
  const { translate, language } = host.form.session;
  const { parent } = host.current();
  const titles = values.flatMap(({ key }) => locate(parent, key) ?? []).map((field) => fieldTitle(field, translate));
  return new Intl.ListFormat(language).format(titles);
}

/** Says what has become of an identifier since its name was changed, with buttons to decide otherwise. */
export class PairingNote {
  readonly element = withAttributes(make('div', 'note lookup-note'), { part: 'note', hidden: '' });
  #text = '';

  constructor(
    private readonly host: FieldHost,
    private readonly input: HTMLElement,
  ) {}

  update(): void {
    const { host, element } = this;
    const { session } = host.form;
    const translate = lookupTexts(session.translate);
    const { name, removed, doubted } = pairingOf(session.store.state, host.current());
    const sentences: string[] = [];
    if (removed.length)
      sentences.push(translate('lookupRemoved', { fields: titlesOf(host, removed), name: String(name) }));
    if (doubted.length) sentences.push(translate('lookupDoubted', { fields: titlesOf(host, doubted) }));
    const text = sentences.join(' ');
    if (text === this.#text) return;

    this.#text = text;
    // The note goes when the fields that it names are edited.
    host.form.watchers.add(host);
    if (focusedIn(element)) this.input.focus();
    const remove = doubted.length > 0 && this.#button(translate('lookupRemove'), removeDoubted);
    const keep = this.#button(translate(removed.length ? 'lookupPutBack' : 'lookupKeep'), keepPaired);
    const answers = make('span', 'answers', remove, keep);
    element.replaceChildren(icon('info'), make('div', '', make('bdi', '', text), ' ', answers));
    toggleMessage(this.input, element, text !== '');
    if (text && focusedIn(this.input)) host.form.announce(text);
  }

  #button(text: string, operation: Operation): HTMLElement {
    return textButton(text, () => {
      this.input.focus();
      this.host.edit(operation);
    });
  }
}
