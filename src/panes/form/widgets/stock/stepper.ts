import { iconButton } from '../../../../dom/buttons.js';
import { focusedIn, make, withAttributes } from '../../../../dom/elements.js';
import { stockEditorTexts } from '../../../../locales/features/stock-editors.js';
import { isNumeric, isTyped, type FieldFacts } from '../../../../present/field-kinds.js';
import { givenStep, stepped, steppingOf, type Direction } from '../../../../present/stock/steps.js';
import type { TextWidth } from '../../../../present/text-size.js';
import { textOf } from '../../../../present/text.js';
import type { ExactValue } from '../../../../source/exact-value.js';
import { TextWidget } from '../text.js';
import { stepperStyles } from './stepper.styles.js';

const MINUS_SIGN = 'M3 8h10';
const DIRECTION_BY_KEY = new Map<string, Direction>([
  ['ArrowUp', 1],
  ['ArrowDown', -1],
]);

export function fits(facts: FieldFacts): boolean {
  const { schema } = facts.field;
  const asksForSteps = schema.format === 'stepper' || givenStep(schema) !== undefined;
  // The hint "number" or "text" asks for the plain input.
  return asksForSteps && schema.format !== 'text' && isNumeric(facts.field) && isTyped(facts);
}

/** A number that is typed, or stepped with two buttons and the arrow keys. */
export default class StepperWidget extends TextWidget {
  static override readonly styles = [stepperStyles];

  readonly #stepping = steppingOf(this.field.schema);
  readonly #buttons = new Map<Direction, HTMLElement>();

  protected override get width(): TextWidth {
    return 'normal';
  }

  override build(): void {
    super.build();
    const { least, most } = this.#stepping;
    withAttributes(this.input, {
      role: 'spinbutton',
      autocomplete: this.input.getAttribute('autocomplete') ?? 'off',
      list: undefined,
      'aria-valuemin': least && textOf(least.at),
      'aria-valuemax': most && textOf(most.at),
    });
    if (this.host.isReadOnly) return;
    this.input.parentElement?.append(make('span', 'steps', this.#createButton(-1), this.#createButton(1)));
    this.control.addEventListener('keydown', (event) => this.#onKey(event));
  }

  override show(isReplaced: boolean): void {
    super.show(isReplaced);
    const { value, exact } = this.field;
    withAttributes(this.input, { 'aria-valuenow': typeof value === 'number' ? textOf(exact) : undefined });
    // A button that became `disabled` at the limit would lose the focus.
    for (const [direction, button] of this.#buttons)
      withAttributes(button, { 'aria-disabled': !this.#next(direction) });
  }

  #createButton(direction: Direction): HTMLElement {
    const text = stockEditorTexts(this.session.translate);
    const label = text(direction > 0 ? 'increase' : 'decrease', { name: this.host.name });
    const button = iconButton('add', label, () => this.#step(direction));
    if (direction < 0) button.querySelector('path')?.setAttribute('d', MINUS_SIGN);
    this.#buttons.set(direction, button);
    // In a table, Tab goes from cell to cell, and the arrow keys step.
    return withAttributes(button, { tabindex: this.host.options.bareName ? -1 : undefined });
  }

  /** A value that is no number is not stepped, since it would be lost. */
  #next(direction: Direction): ExactValue | undefined {
    const { value, exact } = this.field;
    if (typeof value === 'number') return stepped(exact, direction, this.#stepping);
    return textOf(exact) === '' ? stepped(undefined, direction, this.#stepping) : undefined;
  }

  #step(direction: Direction): void {
    const next = this.#next(direction);
    if (!next) return;
    this.onLeave();
    this.host.store(next);
    if (!focusedIn(this.input)) this.form.announce(textOf(next));
  }

  #onKey(event: KeyboardEvent): void {
    const direction = DIRECTION_BY_KEY.get(event.key);
    const isPlainKey = !(event.altKey || event.ctrlKey || event.metaKey || event.isComposing);
    if (!direction || !isPlainKey || event.target !== this.input) return;
    event.preventDefault();
    this.#step(direction);
  }
}
