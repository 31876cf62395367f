import { adoptStyles } from '../../../dom/adopt-styles.js';
import { focusedIn, make, newId, setText, withAttributes } from '../../../dom/elements.js';
import { longFormTexts } from '../../../locales/features/long-form.js';
import { isBlank } from '../../../present/content.js';
import { foldSummary } from '../../../present/fold-summary.js';
import { isLongForm } from '../../../present/form-length.js';
import { isBulky, isIdle, isInLargeMap } from '../../../present/prominence.js';
import type { RecordField } from '../../../record/field.js';
import type { FieldHost } from '../field/field-host.js';
import { foldStyles } from './fold.styles.js';
import { openedRecord } from './opened-record.js';

/** A tab or a step shows one group, which would be nothing but a line if it were folded. */
function isPanel({ parent, schemaSet }: RecordField): boolean {
  const { layout, sections } = schemaSet.tree.hints;
  const isTopLevelPanel = !parent?.parent && layout !== 'page' && !sections.length;
  return isTopLevelPanel || parent?.schema.format === 'categories';
}

/** Whether it is left to the form to fold this section. */
function mayFold(host: FieldHost): boolean {
  const { field } = host;
  if (!field.parent || field.isRow || host.options.bareName || !isLongForm(field.root)) return false;
  // Chips and a line of numbers take no more room than a fold would.
  if (host.widget?.size !== 'section') return false;
  const isDecided = typeof host.option('collapsed') === 'boolean' || host.option('disable_collapse') === true;
  const isOnlyMember = field.isDeclared && field.parent.schema.keys.size === 1;
  return !isDecided && !isOnlyMember && !isPanel(field);
}

function isLargeAndValid(field: RecordField): boolean {
  const isLarge = isInLargeMap(field) || isBulky(field);
  return isLarge && field.value !== undefined && field.schemaSet.fits(field.value);
}

/** Decides whether a section of a long form is folded, and fills the line of any folded section. */
export class Fold {
  readonly #summary = withAttributes(make('bdi', 'fold-summary'), { id: newId(), part: 'fold-summary' });
  readonly #errorCount = withAttributes(make('span', 'fold-errors'), { id: newId(), part: 'fold-errors' });
  #decidedFor: object | undefined;
  /** Why the form has folded it, for as long as that holds and the person has not opened it. */
  #reason: 'idle' | 'large' | undefined;

  constructor(
    private readonly host: FieldHost,
    private readonly section: HTMLElement,
  ) {
    adoptStyles(host.form.styleRoot, foldStyles);
  }

  /** The person has opened or folded it, and that stands until another record is opened. */
  release(): void {
    this.#reason = undefined;
  }

  /** Whether it is to be open from now on. Nothing if it stays as it is. */
  decide(): boolean | undefined {
    const record = openedRecord(this.host);
    if (record !== this.#decidedFor) {
      this.#decidedFor = record;
      return mayFold(this.host) ? this.#decideAfresh() : undefined;
    }
    if (!this.#reason) return undefined;
    const hasGainedContent = this.#reason === 'idle' && !isIdle(this.host.field, this.host.form.session.store);
    if (!hasGainedContent && !this.#errors()) return undefined;
    this.release();
    return true;
  }

  /** Whether an error has come up in a section that the form folded. */
  get hidesError(): boolean {
    return this.#reason !== undefined && this.#errors() > 0;
  }

  /** Makes the section a line, or whole again. */
  show(toggle: HTMLElement | undefined, isOpen: boolean): void {
    const { field, form } = this.host;
    this.section.classList.toggle('foldable', toggle !== undefined);
    this.section.classList.toggle('folded', !isOpen);
    this.section.classList.toggle('slim-empty', this.section.classList.contains('slim') && isBlank(field.value));
    if (!toggle) return;
    if (!this.#summary.parentNode) toggle.after(this.#summary, this.#errorCount);
    withAttributes(toggle, { 'aria-describedby': !isOpen && `${this.#summary.id} ${this.#errorCount.id}` });
    // An empty one shows its description in the line, if it has one.
    const saysEmpty = !isOpen && isBlank(field.value) && !field.schema.description;
    const summary = isOpen ? '' : foldSummary(field, form.session);
    setText(this.#summary, saysEmpty ? longFormTexts(form.session.translate)('notFilledIn') : summary);
    this.showErrorCount(isOpen);
  }

  showErrorCount(isOpen: boolean): void {
    const count = isOpen ? 0 : this.#errors();
    setText(this.#errorCount, count ? this.host.form.session.translate('problems', { count }) : '');
  }

  #errors(): number {
    return this.host.form.session.errors.shown.at(this.host.pointer, true).length;
  }

  #decideAfresh(): boolean {
    const { field, form, path } = this.host;
    const isEmptyList = field.schema.type === 'array' && !field.schema.tupleLength && isBlank(field.value);
    const isUnused = isIdle(field, form.session.store);
    // An empty list needs no toggle: it is a line with its button, until it has a row.
    this.section.classList.toggle('slim', isEmptyList && isUnused);
    // A picker that a person has just used may have swapped an input for this section.
    const isBeingEdited = form.redraw.isRunning && form.redraw.isAffected(path) && !form.redraw.isReplaced(path);
    const isInUse = isBeingEdited || focusedIn(this.section) !== undefined;
    this.#reason = undefined;
    if (isEmptyList || isInUse) return true;
    if (isUnused) this.#reason = 'idle';
    else if (isLargeAndValid(field)) this.#reason = 'large';
    return !this.#reason;
  }
}
