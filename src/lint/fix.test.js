import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { DRAFT_04, rulesOf, withFields } from '../../test/support/schemas.js';
import { fixSchema, lintSchema } from './index.ts';

const fixed = async (schema, options) => JSON.parse((await fixSchema(schema, options)).text);

describe('fixSchema', () => {
  it('keeps the layout, the line endings, the digits and the order of keys', async () => {
    const lines = (...text) => text.join('\r\n');
    const before = lines(
      '{',
      '\t// Note',
      '\t"properties":{',
      '\t\t"wetDays":{"type":"boolean"}, /* why */',
      '\t\t"rows": {',
      '\t\t\t"type": "array",',
      '\t\t\t"title": " ",',
      '\t\t\t"default": [1.50],',
      '\t\t}',
      '\t}',
      '}',
    );
    const after = lines(
      '{',
      '\t"properties":{',
      '\t\t"wetDays":{"type":"boolean","title":"Wet Days","format":"checkbox"},',
      '\t\t"rows": {',
      '\t\t\t"type": "array",',
      '\t\t\t"title": "Rows",',
      '\t\t\t"default": [1.50],',
      '\t\t\t"format": "table"',
      '\t\t}',
      '\t},',
      `\t"$schema":"${DRAFT_04}",`,
      '\t"additionalProperties":false',
      '}',
    );
    const options = { rules: { 'missing-order': 'off' } };
    const result = await fixSchema(Buffer.from(`\ufeff${before}`, 'utf16le'), options);
    assert.equal(result.text, after);
    assert.deepEqual([result.changed, result.findings, result.fixed.length], [true, [], 10]);
    assert.deepEqual(await fixSchema(after, options), { text: after, changed: false, fixed: [], findings: [] });
  });

  it('changes $schema only where the schema means the same in draft-04', async () => {
    const $schema = 'http://json-schema.org/draft-07/schema#';
    const withLimit = (limit) => withFields({ n: { type: 'number', title: 'N', ...limit } }, { $schema });
    assert.equal((await fixed(withLimit({ minimum: 0 }))).$schema, DRAFT_04);
    for (const limit of [{ exclusiveMinimum: 0 }, { const: 1 }, { required: [] }, { not: true }])
      assert.equal((await fixed(withLimit(limit))).$schema, $schema);
  });

  it('does not close an object whose fields are not all in its properties', async () => {
    for (const more of [
      { additionalProperties: { type: 'string' }, properties: {} },
      {},
      { properties: {}, allOf: [{ properties: { a: {} } }] },
    ]) {
      assert.equal((await fixSchema(withFields({ g: { type: 'object', title: 'G', ...more } }))).changed, false);
    }
  });

  it('renames keys only on request, with required, and never onto another key', async () => {
    const field = { type: 'string', title: 'T' };
    const schema = withFields(
      { total_length: field, totalLength: field, '1st run': field },
      { required: ['1st run', 'total_length'], dependencies: { total_length: ['1st run'] } },
    );
    assert.equal((await fixSchema(schema)).changed, false);
    const renamed = await fixed(schema, { renameKeys: true });
    assert.deepEqual(
      [Object.keys(renamed.properties), renamed.required, renamed.dependencies],
      [['totalLength2', 'totalLength', 'stRun1'], ['stRun1', 'totalLength2'], { totalLength2: ['stRun1'] }],
    );
  });

  for (const [what, fix] of [
    ['adds an error', { set: ['properties', 'a', 'type'], to: 'text' }],
    ['changes nothing', { set: ['properties', 'gone', 'title'], to: 'T' }],
  ]) {
    it(`does not apply a custom rule’s fix that ${what}`, async () => {
      const check = () => [{ path: [], message: 'Custom.', fixes: [fix] }];
      const customRules = [{ id: 'custom', severity: 'warning', summary: 'Custom.', check }];
      const result = await fixSchema(withFields({ a: { type: 'string', title: 'A' } }), { customRules });
      assert.deepEqual([result.changed, rulesOf(result.findings)], [false, ['custom']]);
    });
  }

  it('leaves a file that cannot be read, and YAML, as they are', async () => {
    for (const text of ['{ // note\n "a": ', 'properties:\n  a: {type: boolean}\n'])
      assert.deepEqual([(await fixSchema(text)).text, (await fixSchema(text)).changed], [text, false]);
  });
});

describe('on damaged text', () => {
  const samples = ['../../demo/faulty-schema.txt', '../../schemas/watershed.json'].map((path) =>
    readFileSync(new URL(path, import.meta.url), 'utf8'),
  );
  const cases = JSON.parse(readFileSync(new URL('../../test/cases/lint.json', import.meta.url), 'utf8')).map(
    ({ schema }) => JSON.stringify(schema, null, 2),
  );
  const yaml = 'type: object\nproperties:\n  a: &a {type: string, default: 1}\n  b: *a\nrequired:\n  - a\n';
  const pieces = fc.constantFrom(
    '',
    '{',
    '}',
    '[',
    ']',
    ',',
    ':',
    '"',
    "'",
    '“',
    '”',
    '\\',
    '//',
    '/*',
    '*/',
    '#',
    '\n',
    '\r',
    '\t',
    '\u00a0',
    '\ufeff',
    '\0',
    'True',
    '-',
    '0',
    '\ud800',
    '"$ref":"#",',
    '"type":"array",',
    '"__proto__":{},',
  );
  const damage = (text, [at, length, piece]) =>
    text.slice(0, at % (text.length + 1)) + piece + text.slice((at % (text.length + 1)) + length);
  const damaged = fc
    .tuple(
      fc.constantFrom(...samples, ...cases, yaml),
      fc.array(fc.tuple(fc.nat(10_000), fc.nat(3), pieces), { maxLength: 3 }),
    )
    .map(([text, cuts]) => cuts.reduce(damage, text));
  const profile = fc.constantFrom('hydroshare', 'general');

  it('the linter never throws, and passes only strict JSON for HydroShare', () =>
    fc.assert(
      fc.asyncProperty(fc.oneof({ weight: 9, arbitrary: damaged }, fc.uint8Array()), profile, async (input, name) => {
        const findings = await lintSchema(input, { profile: name });
        for (const { line, column, message } of findings) assert.ok(line >= 1 && column >= 1 && message);
        if (typeof input !== 'string' || name !== 'hydroshare') return;
        const isJson = await Promise.resolve(input.replace(/^\ufeff/, ''))
          .then(JSON.parse)
          .then(
            () => true,
            () => false,
          );
        assert.equal(rulesOf(findings).includes('json-syntax'), !isJson);
      }),
      { seed: 3, numRuns: 3000 },
    ));

  it('a fix never adds an error, and a second run changes nothing', () =>
    fc.assert(
      fc.asyncProperty(damaged, profile, fc.boolean(), async (text, name, renameKeys) => {
        const before = rulesOf(await lintSchema(text, { profile: name }), 'error');
        const result = await fixSchema(text, { profile: name, renameKeys });
        for (const rule of rulesOf(await lintSchema(result.text, { profile: name }), 'error')) {
          assert.ok(before.includes(rule), `${rule} is new`);
          before.splice(before.indexOf(rule), 1);
        }
        assert.equal((await fixSchema(result.text, { profile: name, renameKeys })).changed, false);
      }),
      { seed: 4, numRuns: 1500 },
    ));
});
