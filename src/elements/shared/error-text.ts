import type { Translate } from '../../locales/translate.js';
import { InputError } from '../../source/input-error.js';

/** An error's message, in the reader's language if it is one of ours. */
export function errorText(error: Error, translate: Translate): string {
  return error instanceof InputError ? error.localized(translate) : error.message;
}
