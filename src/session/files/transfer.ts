import type { RecordField } from '../../record/field.js';
import type { Edit } from './place-files.js';

export interface TransferContext {
  signal: AbortSignal;
  /** From 0 to 100. With no number, the progress is unknown. */
  onProgress(percent?: number): void;
}

/** What to do with the files that a person chose for a field. */
export interface TransferPlan {
  isUpload: boolean;
  /** Reads or uploads one file, and gives the text to store for it. */
  textFor(file: File, context: TransferContext): Promise<string>;
  /** Whether the field, as it now stands, still takes such a text. Its branch or its schema may have changed. */
  fits(field: RecordField): boolean;
  editFor(field: RecordField, texts: string[]): Edit;
  /** Tells a screen reader how it ended. */
  announce(text: string): void;
}

/** Files on their way into one field, one after the other. */
export class Transfer {
  readonly finished: { file: File; text: string }[] = [];
  readonly failed: { file: File; reason: unknown }[] = [];
  /** Of the current file. Missing while it is unknown. */
  percent: number | undefined;
  isDone = false;
  readonly #controller = new AbortController();

  constructor(
    /** More may be added while it runs. */
    readonly files: File[],
    readonly plan: TransferPlan,
  ) {}

  /** The index of the file that is under way. */
  get position(): number {
    return Math.min(this.finished.length + this.failed.length, this.files.length - 1);
  }

  /** `onChange` is called for each step of progress and at the end, but never after `abort`. */
  async run(onChange: () => void): Promise<void> {
    const { signal } = this.#controller;
    for (const file of this.files) {
      const onProgress = (percent?: number): void => {
        if (signal.aborted || file !== this.files[this.position]) return;
        this.percent = Number.isFinite(percent) ? Math.min(100, Math.max(0, percent as number)) : undefined;
        onChange();
      };
      onProgress();
      try {
        this.finished.push({ file, text: await this.plan.textFor(file, { signal, onProgress }) });
      } catch (reason) {
        this.failed.push({ file, reason });
      }
      if (signal.aborted) return;
    }
    this.isDone = true;
    onChange();
  }

  abort(): void {
    this.#controller.abort();
  }
}
