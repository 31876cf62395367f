import type { KeyOf } from '../../locales/feature-texts.js';
import { outputTexts } from '../../locales/features/output.js';
import type { MessageKey, Translate, Values } from '../../locales/translate.js';
import { InputError } from '../../source/input-error.js';

/** An `InputError` whose text loads with `<schema-output>`. */
export class OutputError extends InputError {
  constructor(key: KeyOf<typeof outputTexts>, values?: Values) {
    super(key as MessageKey, values);
  }

  override localized(translate: Translate): string {
    return super.localized(outputTexts(translate));
  }
}
