import { newId, withAttributes } from '../../../../dom/elements.js';

/** Shows or hides a message. While it is shown, it describes the input for screen readers. */
export function toggleMessage(input: HTMLElement, message: HTMLElement, isShown: boolean): void {
  message.id ||= newId();
  message.hidden = !isShown;
  const ids = input.getAttribute('aria-describedby')?.split(' ') ?? [];
  const others = ids.filter((id) => id !== message.id);
  withAttributes(input, { 'aria-describedby': (isShown ? [message.id, ...others] : others).join(' ') || undefined });
}
