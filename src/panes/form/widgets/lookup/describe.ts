import { addDescription, removeDescription } from '../../../../dom/descriptions.js';
import { newId } from '../../../../dom/elements.js';

/** Shows or hides a message. While it is shown, it describes the input for screen readers. */
export function toggleMessage(input: HTMLElement, message: HTMLElement, isShown: boolean): void {
  message.id ||= newId();
  message.hidden = !isShown;
  if (isShown) addDescription(input, message);
  else removeDescription(input, message);
}
