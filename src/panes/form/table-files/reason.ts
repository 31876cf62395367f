import type { Translate } from '../../../locales/translate.js';
import { SheetError } from '../../../sheets/sheet-error.js';

/** Why a file could not be read or written. The browser's own errors, as for a deleted file, keep its words. */
export function reasonOf(error: unknown, translate: Translate): string {
  if (error instanceof SheetError) return error.localized(translate);
  return error instanceof Error ? error.message : String(error);
}
