import type { Gap } from '../../dom/virtual-list.js';
import type { Translate } from '../../locales/translate.js';

/**
 * Makes each gap say in print what it leaves out. The text is an attribute, so the screen shows nothing of it.
 * @deferred
 */
export function labelUnprinted(gaps: Gap[], translate: Translate): void {
  for (const [element, [start, end]] of gaps) {
    const text = translate('notPrinted', { first: start + 1, last: end });
    (element.firstElementChild ?? element).setAttribute('data-unprinted', text);
  }
}
