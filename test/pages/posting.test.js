import assert from 'node:assert/strict';
import { test } from 'node:test';
import { enter, html, onForm, postingForm, save, shownText, site, visit } from '../support/pages.js';

const WATERSHED =
  '<schema-form name="metadata_json" src="/schemas/watershed.json" value-src="/record.json"></schema-form>';
const RECORD = '{"runName":"Stored","model":"VIC","studyArea":{"basinName":"Bear"}}';

test('a server receives what was typed, when Enter is pressed', async (t) => {
  const { origin, posts } = await site(t, { '/page': html(postingForm(WATERSHED)), '/record.json': RECORD });
  const page = await visit(t, `${origin}/page`);
  await enter(page, ['runName'], 'pH<7 & "débit" +1%');
  await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
  assert.deepEqual(posts, [{ metadata_json: RECORD.replace('Stored', 'pH<7 & \\"débit\\" +1%') }]);
});

test('Back brings back a person’s edits, although the stored record arrives later', async (t) => {
  // An unload listener keeps the page out of the back-forward cache, so that it is built anew.
  const body = html(
    `${postingForm(WATERSHED)}<script>addEventListener('unload', () => {}); window.stamp = Math.random()</script>`,
  );
  const { origin } = await site(t, {
    '/page': { body, headers: { 'permissions-policy': 'unload=*' } },
    '/record.json': RECORD,
  });
  const page = await visit(t, `${origin}/page`);
  const stamp = await page.evaluate('window.stamp');
  await enter(page, ['runName'], 'Edited');
  await save(page);
  await page.goBack();
  assert.equal(await onForm(page, (form) => form.value.runName), 'Edited');
  assert.notEqual(await page.evaluate('window.stamp'), stamp);
  assert.equal(await onForm(page, (form) => (form.form.reset(), form.value.runName)), 'Stored');
});

test('a redirect to a login page is named, and nothing is posted', async (t) => {
  const { origin, posts } = await site(t, {
    '/page': html(postingForm(WATERSHED)),
    '/record.json': { status: 302, headers: { location: '/login' } },
    '/login': html('Log in', ''),
  });
  const page = await visit(t, `${origin}/page`);
  assert.match(await shownText(page), /could not be read[^]*web page/);
  await page.click('form > button');
  assert.deepEqual(
    [await onForm(page, (form) => form.shadowRoot.activeElement.getAttribute('role')), posts],
    ['alert', []],
  );
});
