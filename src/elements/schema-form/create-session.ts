import { runCustomValidators } from '../../engine/custom-validators.js';
import type { FormOptions } from '../../engine/options.js';
import type { SessionSettings } from '../../session/inputs.js';
import { EditingSession } from '../../session/session.js';
import type { Timers } from '../../session/timers.js';
import { PointerController } from './pointer-controller.js';
import type { FormProperties } from './properties.js';

/** A hidden tab paints no frame, so a timer stands by. */
const LONGEST_WAIT_FOR_PAINT_MS = 200;

const browserTimers: Timers = {
  after(milliseconds, work) {
    const timer = setTimeout(work, milliseconds);
    return () => clearTimeout(timer);
  },

  afterPaint(work) {
    let isOver = false;
    const runOnce = (): void => {
      if (isOver) return;
      isOver = true;
      work();
    };
    setTimeout(runOnce, LONGEST_WAIT_FOR_PAINT_MS);
    requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(runOnce)));
    return () => {
      isOver = true;
    };
  },
};

/** A session that follows an element's settings. `options` are those that the schema was read under. */
export function createSession(host: FormProperties, options: () => FormOptions): EditingSession {
  const pointer = new PointerController(host);
  const settings: SessionSettings = {
    debounce: () => host.debounce,
    // The code mode has no fields to visit, so all errors are listed there.
    listsAllErrors: () => host.errorTable === 'always' || host.mode === 'code',
    isPointerDown: () => pointer.isDown,
    onValidate: () => host.onValidate ?? undefined,
    customErrors: (root) => runCustomValidators(root, options()),
  };
  const session = new EditingSession(settings, browserTimers);

  let checkSource = '';
  host.observe(['onValidate'], () => {
    const source = String(host.onValidate ?? '');
    const isSameCode = source === checkSource;
    checkSource = source;
    if (!session.inputs) return;
    // A framework may set a new closure of the same code in answer to each result. Checking at once would never end.
    if (isSameCode) session.errors.outdatePageCheck();
    else session.errors.rerunPageCheck();
  });
  host.observe(['error-table'], (_, hasChanged) => {
    if (hasChanged && session.inputs) session.errors.show();
  });
  return session;
}
