import { runCustomValidators } from '../../engine/custom-validators.js';
import type { FormOptions } from '../../engine/options.js';
import type { SessionSettings } from '../../session/inputs.js';
import { RecheckLimit } from '../../session/recheck-limit.js';
import { EditingSession } from '../../session/session.js';
import type { Timers } from '../../session/timers.js';
import { PointerController } from './pointer-controller.js';
import type { FormProperties } from './properties.js';

/** A hidden tab paints no frame, so a timer stands by. */
const LONGEST_WAIT_FOR_PAINT_MS = 200;

export const browserTimers: Timers = {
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

/** Validates again when the page sets other checks. A framework does that each time that it renders. */
function followChecks(host: FormProperties, session: EditingSession): void {
  const { errors } = session;
  const checkLimit = new RecheckLimit(browserTimers, () => errors.pageCheck.isRunning);
  const validatorsLimit = new RecheckLimit(browserTimers, () => false);
  session.subscribe(({ recordChanged }) => {
    if (!recordChanged) return;
    checkLimit.reset();
    validatorsLimit.reset();
  });

  let checkSource = '';
  host.observe(['onValidate'], () => {
    const source = String(host.onValidate ?? '');
    const isSameCode = source === checkSource;
    checkSource = source;
    if (!session.inputs) return;
    const hasRun = checkLimit.run(() => (isSameCode ? errors.recheckPage() : errors.rerunPageCheck()));
    if (!hasRun) errors.pageCheck.outdate();
  });

  let hadValidators = false;
  host.observe(['options'], () => {
    const hasValidators = Boolean(host.options?.custom_validators?.length);
    const needsCheck = hasValidators || hadValidators;
    hadValidators = hasValidators;
    if (needsCheck && session.inputs) validatorsLimit.run(() => errors.recheckSchema());
  });
}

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

  followChecks(host, session);
  host.observe(['error-table'], (_, hasChanged) => {
    if (hasChanged && session.inputs) session.errors.show();
  });
  return session;
}
