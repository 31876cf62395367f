import { make, newId, withAttributes } from '../../../../dom/elements.js';
import { InfoEditor } from '../../../../engine/stock/info.js';
import type { FieldFacts } from '../../../../present/field-kinds.js';
import type { Path } from '../../../../source/path.js';
import { widgetFrom, type WidgetSize } from '../../field/widget.js';
import { infoStyles } from './info.styles.js';
import { needsNoInput } from './needs-no-input.js';
import { writtenTitle } from './written-title.js';

export function fits(facts: FieldFacts): boolean {
  const { schema, value } = facts.field;
  // A required `null` that a record lacks gets its button from the host.
  return schema.type === 'null' ? (value ?? null) === null : needsNoInput(facts);
}

/** A title and a description to read, for `info` and for a field that can only be `null`. */
export default class InfoWidget extends widgetFrom(InfoEditor) {
  static override readonly styles = [infoStyles];

  #isAskedFor = this.host.options.bareName !== undefined;

  override get size(): WidgetSize {
    return 'line';
  }

  override get toolHolder(): HTMLElement {
    return this.description.parentElement;
  }

  override build(): void {
    super.build();
    const label = withAttributes(this.label as HTMLElement, { id: newId(), class: 'label', part: 'label' });
    label.removeAttribute('for');
    if (this.infoButton) {
      this.control.prepend(make('div', 'caption', label, this.infoButton), this.infoButton.note);
    }
    this.input = withAttributes(this.control, {
      role: 'note',
      part: 'info',
      tabindex: -1,
      'aria-labelledby': label.id,
    });
    this.input.classList.add('info-note');
  }

  override getTitle(): string {
    return writtenTitle(this.host);
  }

  override isRequired(): boolean {
    return false;
  }

  override show(isReplaced: boolean): void {
    super.show(isReplaced);
    const { schema, value, isRequired, parent } = this.field;
    const hasTitle = Boolean(schema.title ?? schema.text('headerTemplate'));
    const hasText = hasTitle || Boolean(schema.description);
    const isLacking = isRequired && value === undefined && parent?.value !== undefined;
    // The key of a note is a name for programs.
    this.control.classList.toggle('untitled', hasText && !hasTitle);
    this.container.classList.toggle('absent', !hasText && !isLacking && !this.#isAskedFor);
  }

  override find(_path: Path, reveal: boolean): HTMLElement {
    if (reveal) {
      this.#isAskedFor = true;
      this.show(false);
    }
    return this.container.querySelector<HTMLElement>('.actions .button') ?? this.input;
  }
}
