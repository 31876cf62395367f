// A page whose script comes without its second half, until the test lets that through.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { html, postingForm, site, visit } from './pages.js';

const chunks = readdirSync(new URL('../../dist/chunks', import.meta.url));
export const SECOND_HALF = `/dist/chunks/${chunks.find((name) => /^core-.*\.js$/.test(name))}`;

export const attribute = (value) => JSON.stringify(value).replaceAll('&', '&amp;').replaceAll("'", '&#39;');

export function formMarkup(schema, value, name = 'record') {
  const record = value === undefined ? '' : `value='${attribute(value)}'`;
  return `<schema-form name="${name}" schema='${attribute(schema)}' ${record}></schema-form>`;
}

export async function visitWithHeldScript(t, markup, head) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  t.after(() => release());
  const server = await site(t, { '/page': html(postingForm(markup), head), [SECOND_HALF]: () => released });
  // In Firefox, a script that is held back holds back the page's `load` too.
  const page = await visit(t, `${server.origin}/page`, undefined, 'domcontentloaded');
  return { page, server, release };
}

/** Reading a schema starts before the second half is there, so it must not reach what is deferred. */
export async function assertOpenWithLateScript(t, schemas) {
  const failures = (page) =>
    page.$$eval('schema-form', (forms) => Promise.all(forms.map((form) => form.ready.then(() => '', String))));
  const markup = schemas.map((schema) => formMarkup(schema)).join('');
  const { page, release } = await visitWithHeldScript(t, markup);
  await page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve, { timeout: 20_000 })));
  release();
  assert.deepEqual(
    (await failures(page)).filter((failure) => /TypeError|ReferenceError/.test(failure)),
    [],
  );
}
