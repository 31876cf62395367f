import { html, type TemplateResult } from 'lit';
import type { EditingSession } from '../../session/session.js';
import { outlineFor } from './outline/outline-loader.js';
import type { Outline } from './outline/outline.js';
import type { PaneController } from './pane-controller.js';
import type { FormProperties } from './properties.js';

/** What stands above the fields to tell how the record is doing: the outline, or else the count of errors alone. */
export class Overview {
  #outline: Outline | undefined;
  /** Once the count has had a line, the line stays. The input in which the last error is fixed then does not jump. */
  #hasCountLine = false;

  constructor(
    private readonly host: FormProperties,
    private readonly session: EditingSession,
    private readonly panes: PaneController,
  ) {
    session.subscribe(({ opened }) => {
      if (opened) this.#hasCountLine = false;
    });
  }

  render(errorCount: TemplateResult | undefined): TemplateResult | undefined {
    return this.#renderOutline(errorCount) ?? this.#renderCountLine(errorCount);
  }

  #renderOutline(errorCount: TemplateResult | undefined): TemplateResult | undefined {
    const { host, session, panes } = this;
    const Class = outlineFor(host, session.store.root);
    if (!Class) return undefined;
    this.#outline ??= new Class(host, session, panes);
    return this.#outline.render(errorCount);
  }

  #renderCountLine(errorCount: TemplateResult | undefined): TemplateResult | undefined {
    this.#hasCountLine ||= errorCount !== undefined;
    return this.#hasCountLine ? html`<div class="count-line">${errorCount}</div>` : undefined;
  }
}
