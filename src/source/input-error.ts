import { english, type MessageKey, type Translate, type Values } from '../locales/translate.js';

/** A schema or record that cannot be used. `message` is English; `inWords` gives it in a reader's language. */
export class InputError extends Error {
  override name = 'InputError';
  /** Where a syntax fault stands, counted from 1. */
  readonly line: number | undefined;
  readonly column: number | undefined;

  constructor(
    readonly key: MessageKey,
    readonly values: Values = {},
    /** The file or URL at fault. */
    readonly file = '',
    /** The fault behind this one, told after it. */
    override readonly cause?: InputError,
  ) {
    super();
    this.message = this.localized(english);
    this.line = values.line as number | undefined;
    this.column = values.column as number | undefined;
  }

  localized(translate: Translate): string {
    return (
      (this.file && `${this.file}: `) +
      translate(this.key, this.values) +
      (this.cause ? ` ${this.cause.localized(translate)}` : '')
    );
  }
}
