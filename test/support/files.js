// Files on disk, and the ways in which a person gives them to a form.
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before } from 'node:test';
import { html, isFirefox, onForm, postingForm, site, visit } from './pages.js';

/** One pixel. */
export const PNG = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==';

let folder;
before(async () => (folder = await mkdtemp(join(tmpdir(), 'schema-form-files-'))));
after(() => rm(folder, { recursive: true }));

/** Gives its path. Its content is its name, unless another is given. */
export async function fileOnDisk(name, content = name) {
  const path = join(folder, name);
  await writeFile(path, content);
  return path;
}

export const pngOnDisk = (name = 'dot.png') => fileOnDisk(name, Buffer.from(PNG, 'base64'));

const SCRIPT = `import { JSONEditor } from '/dist/schema-form.js';
window.JSONEditor = JSONEditor;
window.heard = [];
addEventListener('securitypolicyviolation', (event) => event.blockedURI === 'eval' || heard.push(event.effectiveDirective));
addEventListener('schema-form-warning', (event) => heard.push(event.message));`;

/** A form under a strict policy. `prepare` runs on the element before it gets its schema. */
export async function formPage(t, properties, { value, ui, prepare, required, headers } = {}) {
  const body = `<main><h1>Files</h1>${postingForm('<schema-form name="record"></schema-form>')}</main>`;
  const routes = { '/page': html(body, '<script type="module" src="/page.js"></script>'), '/page.js': SCRIPT };
  const server = await site(t, routes, headers ?? { 'content-security-policy': "default-src 'self'" });
  const page = await visit(t, `${server.origin}/page`);
  const form = await page.waitForSelector('schema-form:defined');
  if (prepare) await form.evaluate(...[prepare].flat());
  const settings = { schema: { type: 'object', properties, required }, value, ui };
  const open = async (element, given) => {
    // While the driver's own call runs, the policy does not forbid `eval`, and the form would count on that.
    await new Promise((resolve) => setTimeout(resolve));
    await Object.assign(element, given).ready;
  };
  await form.evaluate(open, settings);
  return { page, server };
}

export const recordOf = (page) => onForm(page, (form) => form.value);

/** The file input of the field at a path. A list's own comes after those of its rows. */
export function chooserAt(page, path) {
  return page.evaluateHandle(async (at) => {
    const form = document.querySelector('schema-form');
    await form.focusField(at);
    const field = form.shadowRoot.querySelector(`[data-schemapath="${['root', ...at].join('.')}"]`);
    return [...field.querySelectorAll('input[type="file"]')].at(-1);
  }, path);
}

export async function choose(page, path, ...files) {
  await (await chooserAt(page, path)).uploadFile(...files);
}

/** Chromium drops the real file. Firefox cannot be driven to, and gets the event with a copy. */
export async function drop(page, path, file, content) {
  const input = await chooserAt(page, path);
  if (isFirefox) {
    const dispatch = (target, name, text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name, { type: 'text/plain' }));
      target.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    };
    return input.evaluate(dispatch, file.split('/').at(-1), content);
  }
  const { x, y, width, height } = await input.boundingBox();
  const session = await page.createCDPSession();
  const data = { items: [], files: [file], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await session.send('Input.dispatchDragEvent', { type, x: x + width + 20, y: y + height / 2, data });
  }
}

/** Waits until the form shows a text. */
export function seeText(page, text) {
  const isShown = (wanted) =>
    document.querySelector('schema-form').shadowRoot.querySelector('div').innerText.includes(wanted);
  return page.waitForFunction(isShown, {}, text);
}

/** Waits until the form has so many of these elements. The driver's own wait misses changes in a shadow root. */
export function seeCount(page, selector, count) {
  const hasCount = (css, wanted) =>
    document.querySelector('schema-form').shadowRoot.querySelectorAll(css).length === wanted;
  return page.waitForFunction(hasCount, {}, selector, count);
}

export async function press(page, name) {
  const selector = `button[aria-label="${name}"]`;
  await seeCount(page, selector, 1);
  await page.focus(`schema-form >>> ${selector}`);
  await page.keyboard.press('Enter');
}
