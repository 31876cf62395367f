/** Which elements describe an input to a screen reader. */
import { withAttributes } from './elements.js';

function setDescriptions(input: HTMLElement, ids: string[]): void {
  withAttributes(input, { 'aria-describedby': ids.join(' ') || undefined });
}

function otherDescriptions(input: HTMLElement, description: HTMLElement): string[] {
  const ids = input.getAttribute('aria-describedby')?.split(' ') ?? [];
  return ids.filter((id) => id !== description.id);
}

/** The description needs an id. It is read out before the others, unless it is to be the `last`. */
export function addDescription(input: HTMLElement, description: HTMLElement, position?: 'last'): void {
  const others = otherDescriptions(input, description);
  setDescriptions(input, position ? [...others, description.id] : [description.id, ...others]);
}

export function removeDescription(input: HTMLElement, description: HTMLElement): void {
  setDescriptions(input, otherDescriptions(input, description));
}
