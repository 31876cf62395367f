import { css } from 'lit';
import { make, setText, withAttributes } from '../../../dom/elements.js';
import { linksOf, type FieldLink } from '../../../present/links.js';
import type { AddOn } from '../field/add-ons.js';
import type { FieldHost } from '../field/field-host.js';
import type { Widget } from '../field/widget.js';

const linkStyles = css`
  .links {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1em;
    margin-top: 0.2em;
    font-size: 0.875em;
  }
  .links:empty {
    display: none;
  }
  .links > a {
    min-height: 24px;
    align-content: center;
    overflow-wrap: anywhere;
  }
`;

/** A field's `links`, below it. Nothing is embedded, so nothing is fetched until a person follows one. */
export default class LinksAddOn implements AddOn {
  static readonly styles = [linkStyles];

  /** A group keeps its widget when its branch changes, and the next branch may have links. */
  static appliesTo({ field: { schema } }: FieldHost): boolean {
    return Array.isArray(schema.get('links')) || (schema.type === 'object' && schema.resolvedUnions.length > 0);
  }

  readonly #holder = make('div', 'links');

  constructor(
    private readonly host: FieldHost,
    private readonly widget: Widget,
  ) {}

  update(): void {
    const { host } = this;
    const holder = this.#holder;
    const links = linksOf(host.current(), host.form.session.compile, document.baseURI);
    if (links.length && !holder.parentNode) this.#place();
    while (holder.children.length > links.length) holder.lastElementChild?.remove();
    // The elements are kept, since the click on a link may be what ends the typing.
    for (const [index, link] of links.entries())
      showLink(holder.children[index] ?? holder.appendChild(make('a')), link);
  }

  #place(): void {
    const body = this.host.element.querySelector(':scope > .section > .body');
    if (body && this.widget.size === 'section') body.before(this.#holder);
    else this.host.element.append(this.#holder);
  }
}

function showLink(anchor: Element, { href, text, download, mediaType }: FieldLink): void {
  setText(anchor, text);
  withAttributes(anchor, {
    href,
    download,
    type: mediaType,
    target: '_blank',
    rel: 'noopener noreferrer',
    dir: 'auto',
    part: 'link',
  });
}
