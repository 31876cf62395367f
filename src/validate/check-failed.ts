import type { Translate } from '../locales/translate.js';
import { asError } from '../source/as-error.js';
import type { ValidationError } from './error.js';

/** A check that threw has not passed, so it blocks the submit like any error. */
export function checkFailedError(thrown: unknown, translate: Translate): ValidationError {
  const error = asError(thrown);
  return { type: 'error', path: [], message: translate('checkFailed', { detail: error.message }), error };
}
