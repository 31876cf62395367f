import { make, newId, setText, withAttributes } from '../../../dom/elements.js';
import type { tableImportTexts } from '../../../locales/features/table-import.js';
import type { Ambiguity, MatchedColumn } from '../../../sheets/records/types.js';
import { columnLetters } from '../../../sheets/addresses.js';
import type { ImportPlan, ImportPreview } from '../../../sheets/table/import-plan.js';
import { shortened } from '../../../source/words.js';
import { selectOf } from './select.js';

export type ImportTranslate = ReturnType<typeof tableImportTexts>;

const ANSWERS = {
  dateOrder: [
    ['dmy', 'importDayFirst'],
    ['mdy', 'importMonthFirst'],
    ['ymd', 'importYearFirst'],
  ],
  decimalSign: [
    ['.', 'importDecimalPoint'],
    [',', 'importDecimalComma'],
  ],
} as const;

const LONGEST_SAMPLE = 40;
const SECRET_SAMPLE = '••••••';
/** A year can only come first in a date that has no longer year at its end. */
const HAS_FULL_YEAR = /\d{4}/;

const sampleOf = (text: string): string => shortened(text, LONGEST_SAMPLE);

/** One column of the file in the dialog: its first values, the field that it fills, and what is in the way. */
export class ColumnItem {
  readonly element: HTMLElement;
  readonly name: string;
  readonly #select: HTMLSelectElement;
  readonly #samples = withAttributes(make('div', 'samples'), { id: newId() });
  readonly #remark = withAttributes(make('div', 'remark'), { id: newId() });
  #question: HTMLElement | undefined;

  constructor(
    private readonly plan: ImportPlan,
    readonly source: MatchedColumn,
    private readonly translate: ImportTranslate,
    private readonly onChange: () => void,
  ) {
    this.name = sampleOf(source.heading) || translate('importColumn', { column: columnLetters(source.index + 1) });
    const fields = plan.fields.map((field) => [field, field.header] as const);
    this.#select = selectOf([[undefined, translate('importLeaveOut')], ...fields], source.column, (field) => {
      plan.assign(source, field);
      this.#question?.remove();
      this.#question = undefined;
      onChange();
    });
    withAttributes(this.#select, { id: newId(), 'aria-describedby': `${this.#samples.id} ${this.#remark.id}` });
    const label = withAttributes(make('label', '', make('bdi', '', this.name)), { for: this.#select.id });
    this.element = make('li', '', make('div', '', label, this.#samples), this.#select, this.#remark);
  }

  show(preview: ImportPreview): void {
    const { plan, source } = this;
    const samples = plan.isSecret(source) ? [SECRET_SAMPLE] : plan.samplesOf(source).map(sampleOf);
    this.#samples.replaceChildren(...samples.map((text) => make('bdi', '', text)));
    this.#select.classList.toggle('unset', !source.column);
    withAttributes(this.#select, { 'aria-invalid': plan.hasRival(source) });
    setText(this.#remark, this.#remarkOn(preview));
    const ambiguity = plan.questions.get(source);
    if (ambiguity) this.#question ??= this.element.appendChild(this.#createQuestion(ambiguity));
  }

  #remarkOn({ misfits }: ImportPreview): string {
    const { plan, source, translate } = this;
    const locked = plan.locked.get(source);
    if (!source.column) return locked ? translate('importLocked', { field: locked.header }) : '';
    if (plan.hasRival(source)) return translate('importDuplicate', { field: source.column.header });
    const rows = misfits.get(source) ?? [];
    const [row] = rows;
    if (row === undefined) return '';
    const text = plan.isSecret(source) ? SECRET_SAMPLE : sampleOf(plan.textAt(row, source));
    return `${translate('importMisfits', { count: rows.length })} ${translate('importMisfitExample', { row, text })}`;
  }

  #createQuestion({ needs, text }: Ambiguity): HTMLElement {
    const { translate } = this;
    const name = newId();
    const answers = ANSWERS[needs].filter(([answer]) => answer !== 'ymd' || !HAS_FULL_YEAR.test(text));
    const choices = answers.map(([answer, key]) => {
      const radio = withAttributes(make('input'), { type: 'radio', name });
      radio.addEventListener('change', () => {
        Object.assign(this.source, { [needs]: answer });
        this.onChange();
      });
      return make('label', '', radio, translate(key));
    });
    const legend = make('legend', '', translate('importQuestion', { text: sampleOf(text), column: this.name }));
    return make('fieldset', 'question', legend, ...choices);
  }
}
