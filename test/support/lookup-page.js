// A page with a form whose hints ask a loopback server, and the ways to work its lookups by keyboard.
import { enter, html, MODULE, onForm, postingForm, site, visit } from './pages.js';

const WATCH = `window.events = []; window.violations = [];
for (const type of ['input', 'change']) addEventListener(type, () => events.push(type));
addEventListener('schema-form-warning', ({ message }) => events.push(message));
addEventListener('securitypolicyviolation', (event) => violations.push(event.effectiveDirective + ' ' + event.blockedURI));`;

/** `fields` are the hints. The page's `events` and `violations` list what it has heard. */
export async function lookupPage(t, { schema, fields, value = {}, attributes = '', headers, prepare }) {
  const element = `<schema-form name="r" src="/s.json" ui-src="/ui.json" value-src="/v.json" ${attributes}></schema-form>`;
  const routes = {
    '/page': html(`<main><h1>Test</h1>${postingForm(element)}</main>`, `<script src="/watch.js"></script>${MODULE}`),
    '/watch.js': WATCH,
    '/s.json': JSON.stringify(schema),
    '/ui.json': JSON.stringify({ fields }),
    '/v.json': JSON.stringify(value),
  };
  const { origin, requests, posts } = await site(t, routes, headers);
  const page = await visit(t, `${origin}/page`, prepare);
  const textsOf = (selector) =>
    onForm(
      page,
      ({ shadowRoot }, wanted) =>
        [...shadowRoot.querySelectorAll(wanted)].filter((node) => node.checkVisibility()).map((node) => node.innerText),
      selector,
    );
  const shown = (selector) => page.waitForSelector(`schema-form >>> ${selector}`, { visible: true });
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const search = async (path, text) => {
    await enter(page, path, text);
    await shown('.matches:popover-open');
  };
  await onForm(page, () => undefined);
  return {
    page,
    requests,
    posts,
    textsOf,
    shown,
    press,
    search,
    value: () => onForm(page, (form) => form.value),
    options: () => textsOf('[role="option"]'),
    button: (name) => page.click(`schema-form >>> button::-p-text(${name})`),

    /** Types a text, and takes the hit with this number, from 1. */
    async pick(path, text, number = 1) {
      await search(path, text);
      await press(...Array(number).fill('ArrowDown'), 'Enter');
    },

    async undo() {
      await page.keyboard.down('Control');
      await press('z');
      await page.keyboard.up('Control');
    },

    /** Waits until a line below an input and the live region both say this. */
    said: (pattern) =>
      page.waitForFunction(
        (source) => {
          const { shadowRoot } = document.querySelector('schema-form');
          const says = (selector) =>
            [...shadowRoot.querySelectorAll(selector)].some(
              (node) => !node.hidden && RegExp(source).test(node.textContent),
            );
          return says('[part~="note"]') && says('[role="status"]');
        },
        {},
        pattern.source,
      ),
  };
}
