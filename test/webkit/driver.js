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
    const response = await fetch(origin + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  for (let tries = 0; tries < 300; tries++) {
    if (await request('GET', '/status').catch(() => false)) break;
    await sleep(100);
  }
  // With no options, the driver starts MiniBrowser --automation.
  const { sessionId } = await request('POST', '/session', { capabilities: {} });
  const send = (path, body) => request(body ? 'POST' : 'GET', `/session/${sessionId}/${path}`, body);
  const press = (value) => ['keyDown', 'keyUp'].map((type) => ({ type, value }));
  return {
    send,
    run: (action, ...args) =>
      send('execute/sync', {
        script: `return (${action})(document.querySelector('schema-form'), ...arguments)`,
        args,
      }),
    type: (text) => send('actions', { actions: [{ type: 'key', id: 'keys', actions: [...text].flatMap(press) }] }),
    stop: () => request('DELETE', `/session/${sessionId}`).finally(() => driver.kill()),
  };
}
