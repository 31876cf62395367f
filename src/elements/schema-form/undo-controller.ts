import { shortcutLetterOf } from '../../dom/platform.js';
import type { EditingSession } from '../../session/session.js';
import type { FormState } from './form-state.js';
import type { PaneController } from './pane-controller.js';
import type { FormProperties } from './properties.js';

type Direction = 'undo' | 'redo';

/** These inputs are no part of the record, so the browser's own undo is the right one in them. */
const NOT_THE_RECORD = '.key-input, .finder';

const INPUT_TYPES: Record<string, Direction> = { historyUndo: 'undo', historyRedo: 'redo' };

export function undoDirectionOf(event: Event): Direction | undefined {
  if (event instanceof InputEvent) return INPUT_TYPES[event.inputType];
  const { ctrlKey, metaKey, altKey, shiftKey } = event as KeyboardEvent;
  if (!(ctrlKey || metaKey) || altKey) return undefined;
  const letter = shortcutLetterOf(event as KeyboardEvent);
  if (letter === 'z') return shiftKey ? 'redo' : 'undo';
  return letter === 'y' && ctrlKey ? 'redo' : undefined;
}

/** Undo and redo, with where the focus goes. It takes the usual keys, and the browser's menu, from a single input. */
export class UndoController {
  constructor(
    private readonly host: FormProperties,
    private readonly state: Pick<FormState, 'isReady'>,
    private readonly session: EditingSession,
    private readonly panes: Pick<PaneController, 'hasFocus' | 'focusAt'>,
  ) {
    for (const type of ['keydown', 'beforeinput']) host.addEventListener(type, (event) => this.#onKey(event));
  }

  /** With `showsWhere`, the focus goes to where the step was made. It also does if its own input is gone. */
  step(direction: Direction, showsWhere = false): void {
    const { host, session, panes } = this;
    if (!this.state.isReady) return;
    const hadFocus = panes.hasFocus;
    const path = session[direction]();
    if (session.unparsed && host.mode !== 'code') {
      host.mode = 'code';
      return;
    }
    if (!path || !hadFocus) return;
    const hasFieldToShow = showsWhere && path.length > 0 && host.mode === 'form';
    if (hasFieldToShow || !panes.hasFocus) panes.focusAt(path);
  }

  #onKey(event: Event): void {
    const direction = undoDirectionOf(event);
    if (!direction || event.defaultPrevented) return;
    const [target] = event.composedPath();
    if (target instanceof Element && target.closest(NOT_THE_RECORD)) return;
    event.preventDefault();
    if (!this.host.isLocked) this.step(direction, true);
  }
}
