import { iconButton } from '../../../../dom/buttons.js';
import { make, newId, setText, withAttributes } from '../../../../dom/elements.js';
import type { EngineSchema } from '../../../../engine/engine-types.js';
import { StarratingEditor } from '../../../../engine/stock/starrating.js';
import { isTyped, type FieldFacts } from '../../../../present/field-kinds.js';
import { choiceLabel } from '../../../../present/labels.js';
import { exactValueOf, indexOfChoice, unlistedChoice } from '../../../../present/offered.js';
import { scaleOf, starsAt, type Scale } from '../../../../present/stock/stars.js';
import { textOf } from '../../../../present/text.js';
import type { Choice } from '../../../../schema/choices.js';
import { starIcon, starsInWords, starStyles } from '../../../stock/star.js';
import type { FieldHost } from '../../field/field-host.js';
import { widgetFrom, type WidgetSize } from '../../field/widget.js';
import { ratingStyles } from './rating.styles.js';

const MOST_IN_COLUMN = 7;

export function fits(facts: FieldFacts): boolean {
  return isTyped(facts) && scaleOf(facts.field, facts.context) !== undefined;
}

function scaleFor({ field, form }: FieldHost): Scale {
  return scaleOf(field, form.session) as Scale;
}

/** A row of stars, each a radio button. */
export default class RatingWidget extends widgetFrom(StarratingEditor) {
  static override readonly styles = [starStyles, ratingStyles];

  static override stockSchema(host: FieldHost): EngineSchema {
    return { ...super.stockSchema(host), enum: scaleFor(host).choices.map(textOf) };
  }

  static override signature(host: FieldHost): string {
    return `${super.signature(host)} ${JSON.stringify(scaleFor(host).choices)}`;
  }

  /** The stock editor's radio buttons. */
  declare radioGroup: HTMLInputElement[];
  declare ratingContainer: HTMLElement;
  readonly #scale = scaleFor(this.host);
  readonly #valueText = withAttributes(make('bdi', 'rating-value'), { id: newId() });
  #clearButton!: HTMLButtonElement;

  override get size(): WidgetSize {
    return this.#scale.choices.length > MOST_IN_COLUMN ? 'line' : 'cell';
  }

  override build(): void {
    super.build();
    // The stock editor lists them from the highest, so its arrow keys run backwards.
    this.radioGroup.reverse();
    this.label = withAttributes(make('span', 'label'), { id: newId(), part: 'label' });
    this.input = withAttributes(this.ratingContainer, {
      class: 'stars',
      part: 'rating',
      role: 'radiogroup',
      'aria-labelledby': this.host.options.bareName ? undefined : this.label.id,
      'aria-readonly': this.host.isReadOnly,
    });
    this.input.replaceChildren(...this.radioGroup.map((radio, index) => this.#createStar(radio, index)));
    this.input.addEventListener('keydown', (event) => this.#onKey(event));

    this.control = this.theme.getFormControl(this.label, this.input, this.description, this.infoButton);
    this.control.classList.add('rating');
    this.label.removeAttribute('for');
    const describedBy = `${this.#valueText.id} ${this.description?.id ?? ''}`;
    this.input.setAttribute('aria-describedby', describedBy.trim());
    this.#clearButton = iconButton('clear', this.session.translate('clearValue', { name: this.host.name }), () =>
      this.#clear(),
    );
    this.input.after(this.#valueText, this.#clearButton);
    this.container.replaceChildren(this.control);
  }

  /** The stock editor calls it with the text of the radio button that was picked. */
  override setValue(value: unknown): void {
    const choice = this.#scale.choices.find((candidate) => textOf(candidate) === value);
    if (choice) this.host.store(exactValueOf(choice));
    else super.setValue(value);
  }

  override show(isReplaced: boolean): void {
    super.show(isReplaced);
    const { field, session } = this;
    const { choices, isCounted } = this.#scale;
    const chosen = indexOfChoice(choices, field);
    for (const [index, radio] of this.radioGroup.entries()) {
      radio.checked = index === chosen;
      radio.nextElementSibling?.classList.toggle('lit', index <= chosen);
    }
    const unlisted = this.#unlistedChoice();
    const showsChoice = !isCounted || field.schema.options.displayValue === true;
    const told = unlisted ?? (showsChoice ? choices[chosen] : undefined);
    setText(this.#valueText, told ? choiceLabel(told, session.translate) : '');
    this.#clearButton.hidden = this.host.isReadOnly || (chosen < 0 && !unlisted);
  }

  override find(): HTMLElement | undefined {
    return this.radioGroup.find((radio) => radio.checked) ?? this.radioGroup[0];
  }

  /** A stored value that has no star. For "not rated", json-editor stores 0 or an empty text, which are no mistakes. */
  #unlistedChoice(): Choice | undefined {
    const { field, session } = this;
    const unlisted = unlistedChoice(field, this.#scale.choices, session);
    if (!unlisted || !field.schemaSet.fits(unlisted.value)) return unlisted;
    return field.value === '' ? undefined : field.exact;
  }

  #createStar(radio: HTMLInputElement, index: number): HTMLElement {
    const { translate } = this.session;
    const scale = this.#scale;
    const choice = scale.choices[index] as Choice;
    const name = scale.isCounted ? starsInWords(scale, index, translate) : choiceLabel(choice, translate);
    // The stock ids are made by appending a digit, and so may be another field's.
    withAttributes(radio, { id: undefined, part: undefined, 'aria-label': name, title: name });
    radio.disabled = this.host.isReadOnly;
    const zero = withAttributes(make('span', 'no-stars', '0'), { 'aria-hidden': true });
    return make('label', '', radio, starsAt(scale, index) ? starIcon() : zero);
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key !== 'Delete' && event.key !== 'Backspace') return;
    event.preventDefault();
    this.#clear();
  }

  #clear(): void {
    // The button goes, so the focus leaves it first.
    this.radioGroup[0]?.focus();
    this.host.store(undefined);
  }
}
