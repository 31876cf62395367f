// Installs the package outside the checkout, as a user would.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { PROJECT } from '../../scripts/static-server.mjs';
import { html, shownText, site, visit } from '../support/pages.js';
import { hostProject, packed, run, tool } from './host-project.js';

const CONSUMER = `
import { JSONEditor, SchemaForm, SchemaFormErrorEvent, SchemaFormReadyEvent, SchemaFormValidateEvent, type ValidationError } from 'schema-form';
import { inferSchema } from 'schema-form/infer';
import { lintSchema, type Finding } from 'schema-form/lint';
import { render } from 'schema-form/render';
import { SchemaBuilder } from 'schema-form/schema-builder';
import { SchemaLintResultEvent } from 'schema-form/schema-lint';
import 'schema-form/schema-output';
import { compileSchema } from 'schema-form/validate';

export function use(form: SchemaForm = document.createElement('schema-form')): Promise<ValidationError[]> {
  form.addEventListener('schema-form-validate', ({ errors }) => errors[0]?.path.length);
  // @ts-expect-error The types must be real ones.
  form.mode = 'other';
  document.createElement('schema-lint').findings.map(({ line }) => line + 1);
  JSONEditor.defaults.editors['own'] = class extends JSONEditor.AbstractEditor {};
  return form.validate();
}

const findings: Finding[] = await lintSchema('{}', { profile: 'general' });
const { files } = await render({ 'a.hbs': '{{n}}' }, { n: 1 });
console.log((await compileSchema({ type: 'string' })).validate(1).length, findings.length, files[0]?.content, typeof SchemaForm);

const events = [new SchemaFormReadyEvent(), new SchemaFormValidateEvent([]), new SchemaFormErrorEvent(new Error()), new SchemaLintResultEvent([])];
console.log(events.map(({ type }) => type).join(' '));

const { schema } = await inferSchema({ records: [{ n: 1 }] });
console.log(Object.keys(schema['properties'] as object).join(), typeof SchemaBuilder);
`;

/** It is compiled and not run. The editor is demo/location-editor.js with types. */
const EXTENSIONS = `
import { JSONEditor, type SchemaForm } from 'schema-form';

const PARTS = { latitude: 'Latitude', longitude: 'Longitude' };

class LocationEditor extends JSONEditor.AbstractEditor {
  declare inputs: Record<string, HTMLInputElement>;

  override build() {
    this.header = this.theme.getHeader(this.getTitle());
    this.inputs = {};
    const row = document.createElement('div');
    row.style.cssText = 'display: flex; gap: 1em';
    for (const [name, label] of Object.entries(PARTS)) {
      const input = (this.inputs[name] = this.theme.getFormInputField('text'));
      input.name = name;
      input.addEventListener('input', () => this.onChange(true));
      row.append(this.theme.getFormControl(this.theme.getFormInputLabel(label), input));
    }
    this.container.append(this.header, row);
  }

  override getValue() {
    const filled = Object.entries(this.inputs).filter(([, input]) => input.value.trim());
    return Object.fromEntries(filled.map(([name, { value }]) => [name, Number.isNaN(Number(value)) ? value : Number(value)]));
  }

  override setValue(value?: Record<string, unknown>) {
    for (const [name, input] of Object.entries(this.inputs)) input.value = String(value?.[name] ?? '');
  }

  override showValidationErrors(errors: { path: string; message: string }[]) {
    for (const [name, input] of Object.entries(this.inputs)) {
      const error = errors.find(({ path }) => path === this.path + '.' + name);
      if (error) this.theme.addInputError(input, error.message);
      else this.theme.removeInputError(input);
    }
  }
}

JSONEditor.defaults.editors.location = LocationEditor;
JSONEditor.defaults.resolvers.unshift((schema) => schema.type === 'object' && schema.format === 'location' && 'location');

export class Misspelt extends JSONEditor.AbstractEditor {
  // @ts-expect-error There is no such method to override.
  override biuld() {
    // @ts-expect-error The editor has no such method.
    this.onChnage(true);
    // @ts-expect-error The theme has no such method.
    this.theme.getFormInputFeld('text');
  }
}

export function configure(form: SchemaForm) {
  form.options = { disable_collapse: true };
  // @ts-expect-error There is no such option.
  form.options = { disable_colapse: true };
  form.addEventListener('input', (event) => event.target.value);
  form.addEventListener('change', (event) => event.target.value + event.path.length);
  form.addEventListener('click', (event) => event.target.value);
  form.addEventListener('schema-form-validate', (event) => event.target.value);
}
`;

const BUNDLED = ['@json-editor/json-editor', '@codemirror/state', 'ajv', 'ajv-draft-04', 'ajv-formats'];

const TSCONFIG = {
  compilerOptions: { strict: true, exactOptionalPropertyTypes: true, module: 'nodenext', target: 'es2022', types: [] },
  files: ['use.ts', 'extend.ts'],
};

for (const [source, specifier] of Object.entries({
  'npm pack': packed,
  'a git URL': () => `git+${pathToFileURL(PROJECT)}`,
})) {
  test(`installed from ${source}, it runs its command line, compiles, imports and serves the form`, async (t) => {
    const files = { 'use.ts': CONSUMER, 'extend.ts': EXTENSIONS, 'tsconfig.json': TSCONFIG };
    const folder = hostProject(t, { files, specifier: specifier(t) });
    const installed = join(folder, 'node_modules/schema-form');
    assert.match(
      run(folder, tool('schema-form', folder), 'lint', join(installed, 'schemas/watershed.json')),
      /watershed\.json: no findings/,
    );
    run(folder, tool('tsc'));
    assert.deepEqual(run(folder, process.execPath, 'use.js').trim().split('\n'), [
      '1 0 1 function',
      'schema-form-ready schema-form-validate schema-form-error schema-lint-result',
      'n function',
    ]);
    for (const file of ['custom-elements.json', 'dist/schema-form.classic.js.map'])
      assert.ok(existsSync(join(installed, file)), file);
    assert.match(
      readFileSync(join(installed, 'dist/THIRD-PARTY-LICENSES.txt'), 'utf8'),
      /Name: @json-editor\/json-editor/,
    );
    const licences = readFileSync(join(installed, 'lib/THIRD-PARTY-LICENSES.txt'), 'utf8');
    for (const name of BUNDLED) {
      assert.ok(licences.includes(`Name: ${name}\n`), `the licence of ${name} is listed`);
      assert.ok(!existsSync(join(folder, 'node_modules', name)), `${name} is not installed as well`);
    }

    const page = html(
      '<schema-form lang="de" src="/vendor/schemas/watershed.json"></schema-form>',
      '<script type="module" src="/vendor/dist/schema-form.js"></script>',
    );
    const fileAt = (path) =>
      path.startsWith('/vendor/') ? readFileSync(join(installed, path.slice('/vendor/'.length)), 'utf8') : undefined;
    const { origin } = await site(t, new Proxy({}, { get: (_, path) => (path === '/page' ? page : fileAt(path)) }));
    assert.match(await shownText(await visit(t, `${origin}/page`)), /Watershed model run[^]*Gauge hinzufügen/);
  });
}

/** The classic scripts are never imported. publint guesses from words such as `require(` inside them that they are CommonJS. */
const isAboutClassicScript = ({ code, args }) =>
  code === 'FILE_INVALID_FORMAT' && /classic(-extras)?\.js$/.test(args.actualFilePath);

test('publint and attw are clean', async (t) => {
  const tarball = packed(t);
  const { messages } = await publint({ pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer }, strict: true });
  assert.deepEqual(
    messages.filter((message) => !isAboutClassicScript(message)),
    [],
  );
  run(PROJECT, tool('attw'), tarball);
});
