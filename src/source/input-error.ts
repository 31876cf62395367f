import { english, type MessageKey, type Translate, type Values } from '../locales/translate.js';

/** A schema or record that cannot be used. `message` is English; `localized` gives it in a reader's language. */
export class InputError extends Error {
  override name = 'InputError';
  /** The position of a syntax error, counted from 1. */
  readonly line: number | undefined;
  readonly column: number | undefined;

  constructor(
    readonly key: MessageKey,
    readonly values: Values = {},
    /** The file or URL that has the error. */
    readonly file = '',
    /** The error behind this one. Its message follows this one's. */
    override readonly cause?: InputError,
  ) {
    super();
    this.message = this.localized(english);
    this.line = values.line as number | undefined;
    this.column = values.column as number | undefined;
  }

  localized(translate: Translate): string {
    const prefix = this.file ? `${this.file}: ` : '';
    const suffix = this.cause ? ` ${this.cause.localized(translate)}` : '';
    return prefix + translate(this.key, this.values) + suffix;
  }
}
