import type { Kind } from '../../../builder/kinds.js';
import { settingTexts } from '../../../locales/features/builder-settings.js';
import type { Translate } from '../../../locales/translate.js';
import { capitalized } from '../../../source/words.js';

export function kindLabel(kind: Kind, translate: Translate): string {
  return settingTexts(translate)(`field${capitalized(kind) as Capitalize<Kind>}`);
}
