/** Lets the ordinary input of a coordinate read minutes and seconds, and a latitude and a longitude at once. */

import { transferredText } from '../../../dom/paste-event.js';
import { coordinateOf } from '../../../present/places/place.js';
import { numbersTypedAt, typedValue } from '../../../present/places/typed.js';
import { hasLockedNumber, setCoordinates } from '../../../present/places/write-place.js';
import type { TextWidget } from '../widgets/text.js';

/** False if the text is not several numbers. */
function storeSeveral({ host, session }: TextWidget, text: string, isTyping: boolean): boolean {
  const coordinate = coordinateOf(host.current());
  if (!coordinate || host.isReadOnly) return false;
  const { holder, place, axis } = coordinate;
  const numbers = numbersTypedAt(text, place, axis, session.language);
  if (!numbers || hasLockedNumber(holder, place)) return false;
  host.edit(setCoordinates(holder, place, numbers, session.language), isTyping);
  return true;
}

export function readCoordinatesIn(widget: TextWidget): void {
  const { host, session } = widget;
  const input: HTMLElement & { value: string } = widget.input;
  widget.readSpecial = (text) => typedValue(text, host.current(), session.language);

  const onPaste = (event: ClipboardEvent): void => {
    if (event.defaultPrevented || !storeSeveral(widget, transferredText(event.clipboardData), false)) return;
    event.preventDefault();
    widget.change();
  };
  // Both run before the widget's own listeners. A typed pair is thus split within the same step of undo.
  widget.control.addEventListener('paste', onPaste, true);
  widget.control.addEventListener('change', () => storeSeveral(widget, input.value, true), true);
}
