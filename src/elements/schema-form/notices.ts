import { html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import type { EditingSession } from '../../session/session.js';
import { iconPart } from '../shared/icon.js';
import { SchemaFormErrorEvent } from './events.js';

/** What the form tells a person apart from its fields: a notice on the screen, and words for screen readers. */
export class Notices {
  /** Why something that a person asked for did not happen. It stands until their next edit. */
  #notice: string | undefined;
  #announcement = '';
  #announcedCount = 0;

  constructor(
    private readonly host: ReactiveElement,
    private readonly session: EditingSession,
  ) {
    session.subscribe(({ edited, errorsShown }) => {
      if (edited) this.clear();
      if (errorsShown) this.#announceErrorCount();
    });
  }

  /** Tells the person, and the page too. */
  showError(notice: string, error: Error): void {
    this.#notice = notice;
    this.host.requestUpdate();
    this.host.dispatchEvent(new SchemaFormErrorEvent(error));
  }

  clear(): void {
    if (this.#notice === undefined) return;
    this.#notice = undefined;
    this.host.requestUpdate();
  }

  announce(text: string): void {
    // What is said in one turn is said together.
    const isUnread = this.host.isUpdatePending && this.#announcement !== '';
    this.#announcement = isUnread ? `${text}. ${this.#announcement}` : text;
    this.host.requestUpdate();
  }

  renderNotice(): TemplateResult | typeof nothing {
    if (!this.#notice) return nothing;
    return html`<div class="notice failure" part="failure" role="alert">${iconPart('alert')}${this.#notice}</div>`;
  }

  renderAnnouncement(): TemplateResult {
    return html`<div class="unseen" role="status">${this.#announcement}</div>`;
  }

  #announceErrorCount(): void {
    const { errors, translate } = this.session;
    const count = errors.shown.listed.length;
    if (count === this.#announcedCount) return;
    this.#announcedCount = count;
    this.announce(count ? translate('problems', { count }) : translate('noProblems'));
  }
}
