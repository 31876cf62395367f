/** These two take an edit only when the field is left. The comparison is of a keystroke with its validation. */
export function commitOnInput(container) {
  container.addEventListener('input', ({ target }) => target.dispatchEvent(new Event('change', { bubbles: true })));
}
