import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { startServer } from '../../scripts/static-server.mjs';

/** Starts WebKitWebDriver on loopback, with one MiniBrowser window. */
export async function startWebKit() {
  const { origin, close } = await startServer();
  await close();
  const env = { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1' };
  const driver = spawn('WebKitWebDriver', [`--port=${new URL(origin).port}`], { env, stdio: 'ignore' });
  process.once('exit', () => driver.kill());
  async function request(method, path, body) {
    const response = await fetch(origin + path, {
      method,
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(90_000),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  for (let tries = 0; tries < 300; tries++) {
    if (await request('GET', '/status').catch(() => false)) break;
    await sleep(100);
  }
  // With no options, the driver starts MiniBrowser --automation.
  const newSession = async () => (await request('POST', '/session', { capabilities: {} })).sessionId;
  let sessionId = await newSession();
  const send = (path, body) => request(body ? 'POST' : 'GET', `/session/${sessionId}/${path}`, body);
  const press = (value) => ['keyDown', 'keyUp'].map((type) => ({ type, value }));
  /** Runs a function in the page, with the form's element as its first argument. */
  const run = (action, ...args) =>
    send('execute/sync', { script: `return (${action})(document.querySelector('schema-form'), ...arguments)`, args });

  /** Clicks, with the real mouse, the element that such a function finds. */
  async function click(find, ...args) {
    const [x, y] = await run(
      `async (...args) => {
        const element = (${find})(...args);
        element.scrollIntoView({ block: 'center' });
        await new Promise(requestAnimationFrame);
        const { left, top, width, height } = element.getBoundingClientRect();
        return [left + width / 2, top + height / 2].map(Math.round);
      }`,
      ...args,
    );
    const actions = [
      { type: 'pointerMove', x, y },
      ...['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 })),
    ];
    await send('actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
  }

  /** Opens a new window if the page's process has died, and tells whether it had. */
  async function recover() {
    if (await send('url').catch(() => false)) return false;
    sessionId = await newSession();
    return true;
  }

  return {
    send,
    recover,
    run,
    click,
    type: (text) => send('actions', { actions: [{ type: 'key', id: 'keys', actions: [...text].flatMap(press) }] }),
    stop: () => request('DELETE', `/session/${sessionId}`).finally(() => driver.kill()),
  };
}
