import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { startWordPress } from '../../scripts/wordpress.mjs';
import { enter, onForm, shownText, visit } from '../support/pages.js';

const wordpress = await startWordPress();
after(wordpress.stop);

const TRICKY = 'R&amp;D "q" \\d <b>é😀</b> [gallery] -- it\'s </script>';
const stored = () => wordpress.php(`echo get_post_meta(${wordpress.postId}, '_schema_form_metadata', true);`);

async function logIn(t, user) {
  const page = await visit(t, `${wordpress.origin}/wp-login.php?redirect_to=${encodeURIComponent(wordpress.pageUrl)}`);
  await page.$eval(
    '#loginform',
    (form, log, pwd) => ([form.log.value, form.pwd.value] = [log, pwd]),
    user,
    wordpress.password,
  );
  await Promise.all([page.waitForNavigation(), page.click('#wp-submit')]);
  await onForm(page, () => undefined);
  return page;
}

const save = async (page) => (await Promise.all([page.waitForNavigation(), page.click('main form button')]))[0];

test('an editor fills in the form, and the record is stored and comes back as it was typed', async (t) => {
  const page = await logIn(t, 'admin');
  await enter(page, ['runName'], TRICKY);
  await onForm(page, (form) => form.focusField(['model']));
  await page.keyboard.press('ArrowDown');
  await enter(page, ['studyArea', 'basinName'], 'Alder');
  await enter(page, ['studyArea', 'subbasins'], '12345678901234567890');
  const text = await onForm(page, (form) => form.toText());
  await save(page);
  assert.deepEqual(
    [JSON.parse(text).runName, stored(), await onForm(page, (form) => form.toText())],
    [TRICKY, text, text],
  );
});

test('a visitor reads the record, and has no form', async (t) => {
  const page = await visit(t, wordpress.pageUrl);
  assert.ok((await shownText(page)).includes(TRICKY));
  assert.equal(await page.$('main form'), null);
});

test('a wrong nonce saves nothing', async (t) => {
  const [page, before] = [await logIn(t, 'admin'), stored()];
  await enter(page, ['runName'], 'Changed');
  await page.$eval('main [name="_wpnonce"]', (input) => (input.value = 'wrong'));
  assert.deepEqual([(await save(page)).status(), stored()], [403, before]);
});

test('a good nonce saves nothing once its user may no longer edit the post', async (t) => {
  const [page, before] = [await logIn(t, 'author'), stored()];
  await enter(page, ['runName'], 'Changed');
  wordpress.php("get_user_by('login', 'author')->set_role('subscriber');");
  assert.deepEqual([(await save(page)).status(), stored()], [403, before]);
});

test('after an expired nonce, the edits can be saved again', async (t) => {
  const page = await logIn(t, 'admin');
  await enter(page, ['runName'], 'Retried');
  await page.$eval('main [name="_wpnonce"]', (input) => (input.value = 'expired'));
  await save(page);
  await Promise.all([page.waitForNavigation(), page.click('form button')]);
  assert.equal(JSON.parse(stored()).runName, 'Retried');
});
