/** These inputs are no part of the record, so the browser's own undo is the right one in them. */
const NOT_THE_RECORD = '.key-input, .finder';

function directionOf(event: Event): 'undo' | 'redo' | undefined {
  if (event instanceof InputEvent) return ({ historyUndo: 'undo', historyRedo: 'redo' } as const)[event.inputType];
  const { ctrlKey, metaKey, altKey, shiftKey, key = '', code = '' } = event as KeyboardEvent;
  // On a keyboard with no Latin letters, the key's place decides.
  const letter = (/^[a-z]$/i.test(key) ? key : code.replace('Key', '')).toLowerCase();
  if (!(ctrlKey || metaKey) || altKey) return undefined;
  if (letter === 'z') return shiftKey ? 'redo' : 'undo';
  return letter === 'y' && ctrlKey ? 'redo' : undefined;
}

/** Takes the usual keys, and the Undo of the browser's menus, away from a single input. */
export function onUndoKeys(root: EventTarget, travel: (direction: 'undo' | 'redo') => void): void {
  for (const type of ['keydown', 'beforeinput']) {
    root.addEventListener(type, (event) => {
      const direction = directionOf(event);
      if (!direction || event.defaultPrevented || (event.composedPath()[0] as Element).closest?.(NOT_THE_RECORD))
        return;
      event.preventDefault();
      travel(direction);
    });
  }
}
