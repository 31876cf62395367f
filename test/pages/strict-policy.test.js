import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { enter, html, onForm, shownText, site, visit } from '../support/pages.js';

const STRICT = { 'content-security-policy': "default-src 'self'" };
const WATCH =
  "window.violations = []; addEventListener('securitypolicyviolation', (event) => violations.push(`${event.effectiveDirective} ${event.blockedURI}`));";

async function strictPage(t, body, script = 'schema-form.js', headers = STRICT) {
  const head = `<script src="/watch.js"></script><script ${script.includes('classic') ? '' : 'type="module"'} src="/dist/${script}"></script>`;
  const { origin } = await site(t, { '/page': html(body, head), '/watch.js': WATCH }, headers);
  return visit(t, `${origin}/page`);
}

const assertNoViolation = async (page) => assert.deepEqual(await page.evaluate('violations'), []);

for (const script of ['schema-form.js', 'schema-form.classic.js']) {
  test(`${script} is styled, complete and validated in each mode`, async (t) => {
    const page = await strictPage(t, '<schema-form src="/schemas/layouts.json" toolbar></schema-form>', script);
    await enter(page, ['text', 'notes'], '<p style="color: red">a</p><style>p {}</style>');
    await enter(page, ['text', 'email'], 'x');
    await page.keyboard.press('Tab');
    assert.match(await shownText(page), /A collapsed group[^]*Text › Email\s+Enter an email address/);
    assert.equal(
      await onForm(page, (form) => getComputedStyle(form.shadowRoot.activeElement).borderTopLeftRadius),
      '6px',
    );
    await onForm(page, (form) => ((form.mode = 'code'), form.ready));
    const marker = await page.waitForSelector('schema-form >>> .cm-lint-marker-error', { visible: true });
    assert.equal(await marker.evaluate((node) => getComputedStyle(node).backgroundColor), 'rgb(184, 35, 27)');
    await onForm(page, (form) => ((form.mode = 'view'), form.ready));
    assert.match(await shownText(page), /Email\s+x/);
    await assertNoViolation(page);
  });
}

test('the editing cases give the same errors and messages as with no policy', async (t) => {
  const cases = JSON.parse(readFileSync(new URL('../cases/editing.json', import.meta.url), 'utf8'));
  const errorsUnder = async (headers) =>
    onForm(
      await strictPage(t, '<schema-form schema="{}"></schema-form>', undefined, headers),
      async (form, all) => {
        const errors = [];
        for (const { schema, expect } of all)
          errors.push(JSON.stringify(await Object.assign(form, { schema, value: expect.value }).validate()));
        return errors;
      },
      cases,
    );
  const errors = await errorsUnder(STRICT);
  assert.deepEqual(errors, await errorsUnder({}));
  assert.ok(errors.filter((list) => list !== '[]').length > 10);
});

test('the linter works', async (t) => {
  const page = await strictPage(
    t,
    `<schema-lint profile="general" value='{"type":"strng","properties":{"a":{"enum":[1],"default":2}}}'></schema-lint>`,
    'schema-lint.js',
  );
  await page.waitForSelector('schema-lint >>> .cm-lint-marker-error', { visible: true });
  assert.deepEqual(await page.$eval('schema-lint', ({ findings }) => findings.map(({ rule }) => rule)), [
    'meta-schema',
    'default-invalid',
  ]);
  await assertNoViolation(page);
});

test('<schema-output> says that it needs eval', async (t) => {
  const page = await strictPage(
    t,
    '<schema-form id="f" schema="{}"></schema-form><schema-output for="f" src="/demo/templates/class/class.hbs"></schema-output>',
    'schema-output.js',
  );
  assert.match(
    await (
      await page.waitForSelector('schema-output >>> [role="alert"]', { visible: true })
    ).evaluate(({ innerText }) => innerText),
    /content security policy forbids eval/,
  );
});
