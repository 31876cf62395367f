import { make, withAttributes } from '../../../dom/elements.js';
import { onPaste, transferredText } from '../../../dom/paste-event.js';
import { isContainerType } from '../../../schema/types.js';
import type { Step } from '../../../source/path.js';
import type { ListLayout } from './list.js';
import type { Pasted, pasteInto } from './paste-into.js';

/** A spreadsheet ends even a single cell with a line break, so only one that is followed by something counts. */
const SECOND_LINE = /(?:\r\n|\r(?!\n)|\n)[^]/;

let paste: typeof pasteInto | undefined;

async function loadPaste(): Promise<void> {
  const module = await import('./paste-into.js').catch(() => undefined);
  paste ??= module?.pasteInto;
}

/** Decides which pasted or dropped text is rows for a list. The rest goes to its input as usual. */
export class ListPaste {
  #refusal: HTMLElement | undefined;

  /** `columns` are a table's keys. */
  constructor(
    private readonly list: ListLayout,
    private readonly columns?: string[],
  ) {}

  listen(body: HTMLElement): void {
    onPaste(body, (event, focused) => this.#onText(event, event.clipboardData, focused));
    body.addEventListener('drop', (event) => this.#onText(event, event.dataTransfer, event.target as Element), true);
    body.addEventListener('dragover', (event) => this.#onDragOver(event));
    for (const type of ['focusin', 'dragenter']) body.addEventListener(type, (event) => this.#preload(event));
    // Removing it when the focus leaves would move a button from under the pointer that is pressing it.
    for (const type of ['input', 'click']) body.addEventListener(type, () => this.#refusal?.remove());
  }

  /** With its code at hand, a paste takes effect at once. */
  #preload({ target }: Event): void {
    if (!paste && this.#stepsTo(target as Element)) void loadPaste();
  }

  /** Inputs take drops by themselves. The add button and the list around the rows have to say that they do. */
  #onDragOver(event: DragEvent): void {
    const isText = event.dataTransfer?.types.includes('text/plain');
    if (isText && this.#stepsTo(event.target as Element)?.length === 0) event.preventDefault();
  }

  /** The steps from the list to a control. Nothing if the control is not in a place that takes rows. */
  #stepsTo(target: Element): Step[] | undefined {
    const { form, host, field } = this.list;
    if (host.isReadOnly || form.isDisabled || target.closest('.finder, .key-input, .rich-frame')) return undefined;
    const steps = (form.pathOf(target) ?? host.path).slice(host.path.length);
    const row = field.child(steps[0] ?? this.list.drawnCount);
    const isInContainer = isContainerType(row.schema.type);
    const cell = steps[1] === undefined ? undefined : row.child(steps[1]);
    const isPlainCell = steps.length === 2 && !isContainerType(cell?.schema.type ?? 'object');

    if (this.columns?.length) return steps.length < 2 || isPlainCell ? steps : undefined;
    if (!isInContainer) return steps;
    const holdsPlainValues = row.schema.type === 'array' && !isContainerType(row.child(0).schema.type);
    return holdsPlainValues && (!steps.length || isPlainCell) ? steps : undefined;
  }

  #isRows(text: string, target: Element, steps: Step[]): boolean {
    if (!steps.length) return text.trim() !== '';
    const hasTabs = text.includes('\t');
    if (target instanceof HTMLTextAreaElement) return hasTabs && this.columns !== undefined;
    const hasLines = SECOND_LINE.test(text);
    const isInInnerList = typeof steps[1] === 'number';
    if (!isInInnerList) return hasTabs || hasLines;
    // The inner list takes a single line or column itself, unless it is a tuple: a column then runs down the rows.
    const isInTuple = this.list.field.child(steps[0] as Step).schema.tupleLength > 0;
    return hasLines && (hasTabs || isInTuple);
  }

  #onText(event: Event, data: DataTransfer | null, target: Element): void {
    const text = transferredText(data);
    const steps = this.#stepsTo(target);
    if (event.defaultPrevented || !steps || !this.#isRows(text, target, steps)) return;
    event.preventDefault();
    const pasted = { text, steps, columns: this.columns };
    if (paste) this.#showRefusal(paste(this.list, pasted));
    else void this.#pasteOnceLoaded(pasted);
  }

  /** The submit is blocked meanwhile, as it would post the record without the rows. */
  async #pasteOnceLoaded(pasted: Pasted): Promise<void> {
    const { host, session } = this.list;
    const record = session.inputs?.record;
    const rows = host.current().value;
    session.errors.setUnfinished('paste', host.path);
    await loadPaste();
    session.errors.endUnfinished('paste', host.path);
    if (session.inputs?.record !== record) return;
    // In a list that has changed, the same place may be another row.
    const isSameList = host.current().value === rows;
    this.#showRefusal(paste && isSameList ? paste(this.list, pasted) : session.translate('pasteFailed'));
  }

  /** Says why nothing was pasted. It blocks nothing, as the record is still what the form shows. */
  #showRefusal(reason: string | undefined): void {
    this.#refusal?.remove();
    if (reason === undefined) return;
    this.#refusal = withAttributes(make('div', 'paste-refusal', reason), { role: 'alert', part: 'note' });
    this.list.input.append(this.#refusal);
    this.#refusal.scrollIntoView({ block: 'nearest' });
  }
}
