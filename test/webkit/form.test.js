import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { text as bodyOf } from 'node:stream/consumers';
import { after, test } from 'node:test';
import { startServer } from '../../scripts/static-server.mjs';
import { startWebKit } from './driver.js';

const MODULE = '<script type="module" src="/dist/schema-form.js"></script>';
const CLASSIC = '<script src="/dist/schema-form.classic.js"></script>';
const [TAB, ENTER, BACKSPACE, END] = '\uE004\uE007\uE003\uE010';
let page = '';
const posts = [];
const server = await startServer({
  async handle({ pathname }, request, response) {
    if (pathname === '/saved') posts.push(new URLSearchParams(await bodyOf(request)).get('record'));
    const body = { '/page': page, '/saved': 'Saved' }[pathname];
    return body && response.writeHead(200, { 'content-type': 'text/html' }).end(body);
  },
});
const { send, run, type, click, recover, stop } = await startWebKit();
after(() => stop().finally(server.close));

/** WebKitGTK's page process dies now and then on a busy machine. Only then is a test run a second time. */
function webKitTest(name, body) {
  test(name, async (t) => {
    try {
      await body();
    } catch (error) {
      if (!(await recover())) throw error;
      t.diagnostic(`WebKit died, and was started again: ${error.message}`);
      await body();
    }
  });
}

async function open(attributes, script = MODULE) {
  page = `<!doctype html>${script}<form method="post" action="/saved">
    <schema-form name="record" ${attributes}></schema-form><button>Save</button></form>`;
  await send('url', { url: `${server.origin}/page` });
  await run((form) => customElements.whenDefined('schema-form').then(() => form.ready.then(() => true)));
}

async function openSchema(schema, value) {
  await open(`src="/schemas/watershed.json"`);
  await run((form, properties) => Object.assign(form, properties).ready.then(() => true), { schema, value });
}

const focus = (path) => run((form, at) => form.focusField(at), path);
const formData = async () => JSON.parse(await run((form) => new FormData(form.parentElement).get('record')));

async function until(condition) {
  for (let tries = 0; tries < 200; tries++) {
    if (await condition()) return;
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  assert.fail(`It never came true: ${condition}`);
}

function buttonNamed(form, name) {
  const buttons = [...form.shadowRoot.querySelectorAll('button'), ...document.querySelectorAll('button')];
  return buttons.find((button) => (button.getAttribute('aria-label') ?? button.textContent).trim() === name);
}

const press = (name) => click(buttonNamed, name);
const shows = (text) => run((form, wanted) => form.shadowRoot.querySelector('div').innerText.includes(wanted), text);

for (const [name, script] of Object.entries({ module: MODULE, classic: CLASSIC })) {
  webKitTest(`a record is corrected, extended, viewed and posted: ${name}`, async () => {
    const stored = JSON.parse(readFileSync(new URL('../../demo/data/watershed.json', import.meta.url)));
    await open('src="/schemas/watershed.json" value-src="/demo/data/watershed.json" toolbar', script);
    await focus(['studyArea', 'subbasins']);
    await type(`${END}x${TAB}`);
    await until(() => shows('1 thing to fix'));
    await press('Save');
    await until(() => run((form) => form.shadowRoot.activeElement?.value === '23x'));
    await type(`${END}${BACKSPACE}4${TAB}`);
    await until(async () => !(await shows('1 thing to fix')));

    await press('Add gauge');
    await type(`AC-03${TAB}`);
    await press('Move row 3 up');
    await press('Delete row 1');
    await press('Undo');
    await press('View');
    await until(() => run((form) => form.shadowRoot.querySelector('[part~="view"]')?.innerText.includes('AC-03')));
    await press('Form');
    await focus(['runName']);
    posts.length = 0;
    await type(`${END} 2${ENTER}`);
    await until(() => posts.length);

    assert.deepEqual(JSON.parse(posts[0]), {
      ...stored,
      runName: `${stored.runName} 2`,
      studyArea: { ...stored.studyArea, subbasins: 234 },
      gauges: stored.gauges.toSpliced(1, 0, { code: 'AC-03', variable: 'Discharge' }),
    });
  });
}

for (const [format, keys, expected] of [
  ['week', '2024-W10', '2024-W10'],
  ['month', '2024-03', '2024-03'],
]) {
  webKitTest(`a ${format} can be typed`, async () => {
    await openSchema({ properties: { at: { type: 'string', format } } }, {});
    await focus(['at']);
    await type(keys + TAB);
    assert.deepEqual(await formData(), { at: expected });
  });
}

webKitTest('only an empty date is marked to hide its digits', async () => {
  await openSchema({ properties: { at: { type: 'string', format: 'date' } } }, {});
  const isMarked = () => run((form) => form.shadowRoot.querySelector('[type=date]').matches('.no-date'));
  assert.equal(await isMarked(), true);
  await run((form) => Object.assign(form, { value: { at: '2024-03-05' } }).ready.then(() => true));
  assert.equal(await isMarked(), false);
});

webKitTest('uneven cards stay in place while scrolling up', async () => {
  // A row with an error is open, and the others are one line.
  const rows = Array.from({ length: 600 }, (_, index) => ({ name: 'x', notes: 'a\n'.repeat((index * 7) % 11) }));
  const items = { type: 'object', properties: { name: { type: 'string' }, notes: { type: 'string', maxLength: 12 } } };
  await openSchema({ properties: { rows: { type: 'array', items } } }, { rows });
  await run((form) => form.validate().then(() => true));
  await focus(['rows', 400, 'name']);
  const { worst: jump, hasDrawnMore } = await run(async (form) => {
    const settle = async () => {
      for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
    };
    const top = () => form.shadowRoot.activeElement.getBoundingClientRect().top;
    for (let round = 0; round < 4; round++) await settle();
    const drawnBefore = new Set(form.shadowRoot.querySelectorAll('[part~="row"]'));
    let worst = 0;
    for (let step = 0; step < 12; step++) {
      const before = top();
      scrollBy(0, -200);
      await settle();
      worst = Math.max(worst, Math.abs(top() - before - 200));
    }
    const hasDrawnMore = [...form.shadowRoot.querySelectorAll('[part~="row"]')].some(
      (field) => !drawnBefore.has(field),
    );
    return { worst, hasDrawnMore };
  });
  assert.ok(hasDrawnMore);
  // WebKit scrolls by whole pixels, so each correction may leave a fraction.
  assert.ok(jump <= 5, `It jumped by ${jump} px.`);
});
