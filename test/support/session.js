// A session for unit tests, with a clock that the test moves.
import { english } from '../../src/locales/translate.ts';
import { set } from '../../src/record/operations.ts';
import { compileBuiltIn } from '../../src/record/template.ts';
import { EditingSession } from '../../src/session/session.ts';
import { prepare } from './unit.js';

export function fakeTimers() {
  const waiting = new Set();
  let now = 0;
  const after = (milliseconds, work) => {
    const timer = { at: now + milliseconds, work };
    waiting.add(timer);
    return () => waiting.delete(timer);
  };
  return {
    after,
    afterPaint: (work) => after(16, work),
    advance(milliseconds) {
      const end = now + milliseconds;
      for (;;) {
        const [next] = [...waiting].sort((a, b) => a.at - b.at);
        if (!next || next.at > end) break;
        waiting.delete(next);
        now = next.at;
        next.work();
      }
      now = end;
    },
  };
}

export async function sessionSchema(schema, compile = compileBuiltIn) {
  return { ...(await prepare(schema)), compile };
}

/** `sent()` gives the notifications since it was last called, each without its members that are false or empty. */
export async function openSession(schema, value, settings = {}) {
  const timers = fakeTimers();
  const defaults = { debounce: () => 150, listsAllErrors: () => false, isPointerDown: () => false };
  const session = new EditingSession({ ...defaults, onValidate() {}, customErrors: () => [], ...settings }, timers);
  const changes = [];
  session.subscribe((change) => {
    changes.push(Object.fromEntries(Object.entries(change).filter(([, member]) => member && member.length !== 0)));
  });
  const record = { exact: value === undefined ? undefined : { value } };
  session.open({ schema: await sessionSchema(schema), record, translate: english, language: 'en' });
  const opening = changes.splice(0);
  const type = (path, ...texts) => texts.forEach((text) => session.edit(path, set({ value: text }), true));
  return { session, timers, opening, type, sent: () => changes.splice(0) };
}
