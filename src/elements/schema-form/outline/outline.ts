import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { adoptStyles } from '../../../dom/adopt-styles.js';
import { sectionTexts } from '../../../locales/features/sections.js';
import type { EditingSession } from '../../../session/session.js';
import type { Path } from '../../../source/path.js';
import { iconPart } from '../../shared/icon.js';
import type { FormProperties } from '../properties.js';
import { outlineStyles } from './outline.styles.js';
import { elementsInSight, goToSection, renderedAncestors, type OutlinePanes } from './position.js';
import { progressOf, withoutCounts, type FormProgress, type SectionProgress } from './progress.js';

/** A narrower form has no room for a column beside its fields. */
const WIDE_EM = 54;

/** A form's sections, in sight while it scrolls: a column beside a wide form, and a menu above a narrow one. */
export class Outline implements ReactiveController {
  #progress: FormProgress | undefined;
  /** The root's keys, or the view's sections, as they were drawn when `#progress` was worked out. */
  #drawn: readonly unknown[] | undefined;
  #current = 0;
  #revealed: Element | null | undefined;
  #isWide: boolean | undefined;
  #isGuessed = false;
  #isOpen = false;
  #isMeasureDue = false;
  #listeners: AbortController | undefined;
  readonly #resizes = new ResizeObserver(() => this.#measureSoon());

  constructor(
    private readonly host: FormProperties,
    private readonly session: EditingSession,
    private readonly panes: OutlinePanes,
  ) {
    host.addController(this);
    // The counts follow the shown errors, so a keystroke costs nothing here.
    session.subscribe(({ errorsShown, opened, rebuilt }) => {
      if (errorsShown || opened || rebuilt) this.#progress = undefined;
    });
    for (const type of ['focusin', 'click']) panes.surface.addEventListener(type, () => this.#measureSoon());
  }

  hostConnected(): void {
    const { host } = this;
    this.#listeners = new AbortController();
    const options = { passive: true, signal: this.#listeners.signal };
    for (const node of renderedAncestors(host)) node.addEventListener('scroll', () => this.#measureSoon(), options);
    host.ownerDocument.addEventListener('pointerdown', (event) => this.#closeIfOutside(event.composedPath()), options);
    this.#resizes.observe(host);
  }

  hostDisconnected(): void {
    this.#listeners?.abort();
    this.#resizes.disconnect();
  }

  hostUpdated(): void {
    if (this.#isGuessed) this.#checkGuess();
    this.#revealCurrent();
  }

  #checkGuess(): void {
    const isWide = this.#hasRoom();
    this.#isGuessed = false;
    if (isWide === this.#isWide) return;
    this.#isWide = isWide;
    this.host.requestUpdate();
  }

  /** A list that is taller than the screen scrolls by itself to the current entry, once for each. */
  #revealCurrent(): void {
    const link = this.#nav?.querySelector('ol:not([hidden]) [aria-current]');
    if (link === this.#revealed) return;
    this.#revealed = link;
    const list = link?.closest('ol');
    if (!link || !list) return;
    // `scrollIntoView` would move the page too.
    const entry = link.getBoundingClientRect();
    const box = list.getBoundingClientRect();
    if (entry.top < box.top) list.scrollTop -= box.top - entry.top;
    if (entry.bottom > box.bottom) list.scrollTop += entry.bottom - box.bottom;
  }

  /** Nothing if the attribute is `auto`, and there is only one section to list. */
  render(errorCount: TemplateResult | undefined): TemplateResult | undefined {
    const translate = sectionTexts(this.session.translate);
    const { sections, leftToFill } = this.#currentProgress();
    if (sections.length < 2 && this.host.outline === 'auto') return undefined;
    adoptStyles(this.host.renderRoot as ShadowRoot, outlineStyles);
    // Measuring here would lay out the fields once without the column and once with it. `hostUpdated` checks the guess.
    this.#isGuessed ||= this.#isWide === undefined;
    this.#isWide ??= matchMedia(`(min-width: ${WIDE_EM}em)`).matches;
    this.#current = Math.max(0, Math.min(this.#current, sections.length - 1));
    const left = leftToFill ? translate('leftToFill', { count: leftToFill }) : nothing;

    return html`<nav
      class="outline ${this.#isWide ? 'side' : 'menu'}"
      part="outline"
      aria-label=${translate('outline')}
      @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event)}
      @focusout=${(event: FocusEvent) => this.#onFocusOut(event)}
    >
      <div class="outline-head">
        ${this.#renderName(sections[this.#current])} ${errorCount ?? html`<span class="to-fill">${left}</span>`}
      </div>
      <ol id="outline-list" ?hidden=${!this.#isWide && !this.#isOpen}>
        ${sections.map((section, index) => this.#renderEntry(section, index))}
      </ol>
    </nav>`;
  }

  get #nav(): HTMLElement | null {
    return this.host.renderRoot.querySelector('.outline');
  }

  #currentProgress(): FormProgress {
    const { sections } = this.panes;
    const drawn = sections ?? this.panes.keysAt([]);
    if (drawn !== this.#drawn) this.#progress = undefined;
    this.#drawn = drawn;
    this.#progress ??= sections ? withoutCounts(sections) : progressOf(this.session, (path) => this.panes.keysAt(path));
    return this.#progress;
  }

  #renderName(current: SectionProgress | undefined): TemplateResult {
    const name = sectionTexts(this.session.translate)('outline');
    if (this.#isWide) return html`<span class="outline-name">${name}</span>`;
    return html`<button
      type="button"
      class="outline-name"
      aria-expanded=${this.#isOpen}
      aria-controls="outline-list"
      @click=${() => this.#setOpen(!this.#isOpen)}
    >
      ${iconPart('open')}${name} <bdi class="outline-current" aria-hidden="true">${current?.title}</bdi>
    </button>`;
  }

  #renderEntry({ title, paths, errorCount, leftToFill }: SectionProgress, index: number): TemplateResult {
    const translate = sectionTexts(this.session.translate);
    const errors = html`<span class="to-fix"
      >${iconPart('alert')}${translate('problems', { count: errorCount })}</span
    >`;
    const left = html`<span class="to-fill">${translate('leftToFill', { count: leftToFill })}</span>`;
    const go = (event: Event): void => {
      // A URL's fragment cannot name anything in a shadow root.
      event.preventDefault();
      this.#goTo(index, paths[0] as Path);
    };
    return html`<li>
      <a href="#" part="outline-entry" aria-current=${index === this.#current ? 'true' : nothing} @click=${go}>
        <bdi>${title}</bdi> ${errorCount ? errors : nothing} ${leftToFill ? left : nothing}
      </a>
    </li>`;
  }

  #goTo(index: number, path: Path): void {
    this.#current = index;
    this.#setOpen(false);
    goToSection(this.panes, path);
  }

  #setOpen(isOpen: boolean): void {
    this.#isOpen = isOpen;
    this.host.requestUpdate();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !this.#isOpen) return;
    // A dialog around the form stays open.
    event.preventDefault();
    event.stopPropagation();
    this.#nav?.querySelector('button')?.focus();
    this.#setOpen(false);
  }

  /** Safari gives a clicked link no focus, so the focus going nowhere closes nothing. */
  #onFocusOut({ relatedTarget }: FocusEvent): void {
    if (relatedTarget) this.#closeIfOutside(renderedAncestors(relatedTarget as Element));
  }

  #closeIfOutside(ancestors: EventTarget[]): void {
    if (this.#isOpen && !ancestors.includes(this.#nav as HTMLElement)) this.#setOpen(false);
  }

  #hasRoom(): boolean {
    const frame = this.panes.surface.parentElement ?? this.host;
    return frame.offsetWidth >= WIDE_EM * Number.parseFloat(getComputedStyle(frame).fontSize);
  }

  #measureSoon(): void {
    if (this.#isMeasureDue) return;
    this.#isMeasureDue = true;
    requestAnimationFrame(() => {
      this.#isMeasureDue = false;
      this.#measure();
    });
  }

  #measure(): void {
    const nav = this.#nav;
    if (!nav) {
      this.#isWide = undefined;
      return;
    }
    const progress = this.#progress;
    const isWide = this.#hasRoom();
    const current = this.#sectionInSight(nav) ?? this.#current;
    const isUnchanged = isWide === this.#isWide && current === this.#current && progress === this.#currentProgress();
    if (isUnchanged) return;
    this.#isWide = isWide;
    this.#isOpen &&= !isWide;
    this.#current = current;
    this.host.requestUpdate();
  }

  #sectionInSight(nav: HTMLElement): number | undefined {
    const box = nav.getBoundingClientRect();
    // At the form's end, the outline scrolls away with it.
    const top = Math.max(0, this.#isWide ? box.top : box.bottom);
    const { indexOf } = this.#currentProgress();
    for (const element of elementsInSight(this.panes.surface, top)) {
      const path = this.panes.pathOf(element);
      const index = path && indexOf(path);
      if (index !== undefined) return index;
    }
    return undefined;
  }
}
