// The package must work whichever versions of its libraries the host project has pinned for itself.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build } from 'esbuild';
import { enter, html, onForm, site, visit } from '../support/pages.js';
import { hostProject, run } from './host-project.js';

/** Schemas, each with a valid and an invalid value. */
const CASES = [
  [{ enum: ['a'] }, 'a', 'b'],
  [{ minimum: 5 }, 9, 4],
  [{ exclusiveMaximum: 5 }, 4, 5],
  [{ maxLength: 2 }, '😀😀', 'abc'],
  [{ const: { a: [1] } }, { a: [1] }, { a: [2] }],
  [{ format: 'date' }, '2024-02-29', '2023-02-29'],
];

const STANDARD_KEYWORDS = `
import { compileSchema } from 'schema-form/validate';

const counts = [];
for (const [schema, ...values] of ${JSON.stringify(CASES)}) {
  const compiled = await compileSchema(schema);
  counts.push(values.map((value) => compiled.validate(value).length));
}
console.log(JSON.stringify(counts));
`;

const OWN_AJV = `
import ajvModule from 'ajv';
import { compileSchema } from 'schema-form/validate';

const Ajv = ajvModule.default;
const ajv = new Ajv().addKeyword({ keyword: 'even', validate: (_, value) => value % 2 === 0 });
const compiled = await compileSchema({ minimum: 5, even: true }, { ajv });
console.log(JSON.stringify([6, 7, 4, 3].map((value) => compiled.validate(value).length)));
`;

const printedBy = (folder, script) => JSON.parse(run(folder, process.execPath, script));

for (const version of ['6.12.6', '7.2.4', '8.0.5', '8.17.1']) {
  test(`validation is right beside a host's ajv ${version}`, (t) => {
    const files = { 'standard.js': STANDARD_KEYWORDS, 'own.js': OWN_AJV };
    const folder = hostProject(t, { files, dependencies: { ajv: version } });
    assert.deepEqual(
      printedBy(folder, 'standard.js'),
      CASES.map(() => [0, 1]),
    );

    const fitsAjvOption = version.startsWith('8.');
    if (fitsAjvOption) assert.deepEqual(printedBy(folder, 'own.js'), [0, 1, 1, 2]);
  });
}

test("a host's bundle has a working form and code mode beside its older Ajv, CodeMirror and Lit", async (t) => {
  const folder = hostProject(t, {
    files: { 'app.js': "import 'ajv'; import 'lit'; import 'schema-form'; export * from '@codemirror/state';" },
    dependencies: { ajv: '8.17.1', '@codemirror/state': '6.4.1', lit: '2.8.0' },
  });
  const { outputFiles } = await build({
    absWorkingDir: folder,
    entryPoints: ['app.js'],
    bundle: true,
    format: 'esm',
    write: false,
  });
  const schema = JSON.stringify({ type: 'object', properties: { depth: { type: 'number', minimum: 5 } } });
  const { origin } = await site(t, {
    '/page': html(`<schema-form schema='${schema}'></schema-form>`, '<script type="module" src="/app.js"></script>'),
    '/app.js': outputFiles[0].text,
  });
  const page = await visit(t, `${origin}/page`);
  const errorPaths = () => onForm(page, async (form) => (await form.validate()).map(({ path }) => path));

  await enter(page, '/depth', '4');
  assert.deepEqual(await errorPaths(), [['depth']]);
  await enter(page, '/depth', '9');
  assert.deepEqual(await errorPaths(), []);

  await onForm(page, (form) => form.setAttribute('mode', 'code'));
  const editor = await page.waitForSelector('schema-form >>> .cm-content', { visible: true });
  assert.match(await editor.evaluate(({ textContent }) => textContent), /"depth": 9/);
});
