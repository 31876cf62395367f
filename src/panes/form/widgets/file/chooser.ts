import { onEnter } from '../../../../dom/buttons.js';
import { firstInput, focusedIn, make, newId, setText, withAttributes } from '../../../../dom/elements.js';
import { icon } from '../../../../dom/icons.js';
import { fileTexts } from '../../../../locales/features/files.js';
import { refusalOf, rulesInWords } from '../../../../present/files/file-rules.js';
import type { TransferPlan } from '../../../../session/files/transfer.js';
import { Transfers } from '../../../../session/files/transfers.js';
import type { FieldHost } from '../../field/field-host.js';
import { onDroppedFiles } from './drop-target.js';
import type { Intake } from './intake.js';
import { ProgressLine } from './progress.js';

/** Where chosen files go. It is asked at each choice, since the record and the page's functions may have changed. */
export interface Destination extends Intake, Pick<TransferPlan, 'editFor'> {
  /** How many files it has room for. Missing where it takes just one. */
  room?: number | undefined;
}

/** A button for files, a place to drop them, their progress, and why any were not taken. */
export class FileChooser {
  readonly element = withAttributes(make('div', 'file-zone'), { part: 'file-zone' });
  readonly input = withAttributes(make('input'), { type: 'file' });
  readonly transfers: Transfers;
  /** The id of the text that states the types and the limit. */
  readonly rulesId = newId();
  readonly #caption = withAttributes(make('span'), { 'aria-hidden': true });
  readonly #watcher = (): void => this.showTransfer();
  #progress: ProgressLine | undefined;
  #problems: HTMLElement[] = [];
  #problemsText = '';

  constructor(
    private readonly host: FieldHost,
    private readonly destination: () => Destination | undefined,
  ) {
    this.transfers = Transfers.of(host.form.session);
    this.transfers.watchers.add(this.#watcher);
    const current = host.isReadOnly ? undefined : destination();
    if (current) this.#buildPrompt(current);
    else this.element.classList.add('read-only');
  }

  setCaption(text: string): void {
    setText(this.#caption, text);
    // Without a title, the browser's tooltip would say that no file is chosen.
    this.input.title = text;
  }

  takeDropsOn(target: HTMLElement): void {
    const isOpen = (): boolean => this.input.isConnected && !this.input.matches(':disabled');
    onDroppedFiles(target, isOpen, (files) => this.#take(files));
  }

  showTransfer(): void {
    const { path, form } = this.host;
    const transfer = this.transfers.at(path);
    if (transfer) {
      this.#progress ??= new ProgressLine(form.session.translate, () => this.transfers.cancel(path));
      this.#progress.show(transfer);
      if (!this.#progress.element.parentNode) this.element.append(this.#progress.element);
    } else if (this.#progress) {
      this.removeKeepingFocus(this.#progress.element);
    }
    this.#showProblems(this.transfers.problemsAt(path));
  }

  /** Takes something out of the zone. If it has the focus, that goes to the input. */
  removeKeepingFocus(element: HTMLElement): void {
    const hadFocus = focusedIn(element) !== undefined;
    if (hadFocus) (this.input.isConnected ? this.input : firstInput(this.host.element))?.focus();
    element.remove();
  }

  destroy(): void {
    this.transfers.watchers.delete(this.#watcher);
  }

  #buildPrompt({ rules, room }: Destination): void {
    const { input } = this;
    const { session } = this.host.form;
    const takesSeveral = room !== undefined;
    withAttributes(input, {
      accept: rules.types.join() || undefined,
      multiple: takesSeveral,
      'aria-describedby': this.rulesId,
    });
    input.addEventListener('change', () => {
      const files = [...(input.files ?? [])];
      // Emptied, it reports the same file again.
      input.value = '';
      this.#take(files);
    });
    onEnter(input, () => input.click());
    const button = withAttributes(make('span', 'button file-button', icon('upload'), this.#caption, input), {
      part: 'button',
    });
    const dropHint = make(
      'span',
      'file-hint file-drop-hint',
      fileTexts(session.translate)(takesSeveral ? 'dropFiles' : 'dropFile'),
    );
    const limits = withAttributes(make('bdi', 'file-hint file-rules', rulesInWords(rules, session)), {
      id: this.rulesId,
    });
    this.element.append(make('div', 'file-prompt', button, dropHint, limits));
  }

  #take(files: File[]): void {
    const { path, form } = this.host;
    const destination = this.destination();
    if (!destination || !files.length) return;
    const { taken, problems } = this.#sort(files, destination);
    const announce = (text: string): void => form.announce(text);
    this.transfers.setProblems(path, problems);
    if (problems.length) announce(problems.join(' '));
    if (taken.length) this.transfers.start(path, taken, { ...destination, announce });
  }

  #sort(files: File[], { rules, room }: Destination): { taken: File[]; problems: string[] } {
    const { session } = this.host.form;
    const text = fileTexts(session.translate);
    if (room === undefined && files.length > 1) return { taken: [], problems: [text('onlyOneFile')] };
    const taken: File[] = [];
    const problems: string[] = [];
    for (const file of files) {
      const isFull = taken.length >= (room ?? 1);
      const problem = isFull ? text('noRoomForFile', { name: file.name }) : refusalOf(file, rules, session);
      if (problem) problems.push(problem);
      else taken.push(file);
    }
    return { taken, problems };
  }

  #showProblems(problems: readonly string[]): void {
    if (problems.join() === this.#problemsText) return;
    this.#problemsText = problems.join();
    for (const element of this.#problems) element.remove();
    this.#problems = problems.map((problem) => this.host.form.engine.theme.getErrorMessage(problem));
    this.element.append(...this.#problems);
  }
}
