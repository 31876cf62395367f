import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { multiplying, rulesOf, withFields, withFieldText } from '../../test/support/schemas.js';
import { lintSchema } from './index.ts';

const general = (schema, more) => lintSchema(schema, { profile: 'general', ...more });
const text = { type: 'string', title: 'Text' };

describe('findings', () => {
  it('give the rule, the pointer, the position, the field and the advice', async () => {
    assert.deepEqual(
      await lintSchema(withFieldText('    "m/s": { "type": "number", "title": "Speed", "minimun": 0 }')),
      [
        {
          rule: 'key-name',
          severity: 'error',
          message: 'The key "m/s" has "/" in it. Use letters and digits, starting with a letter: "mS".',
          pointer: '/properties/m~1s',
          line: 5,
          column: 5,
        },
        {
          rule: 'unknown-keyword',
          severity: 'warning',
          message: 'Field "m/s" has the unknown keyword "minimun", which has no effect. Did you mean "minimum"?',
          pointer: '/properties/m~1s/minimun',
          line: 5,
          column: 50,
        },
      ],
    );
  });

  for (const [problem, field, rules] of [
    ['a title that is a number', { type: 'string', title: 5 }, ['meta-schema']],
    ['a field that is true', true, ['meta-schema']],
    ['a list of types with a typo', { type: ['string', 'nul'], title: 'T' }, ['meta-schema']],
    ['required: true', { ...text, required: true }, ['meta-schema']],
    ['a numeric exclusiveMinimum', { type: 'number', title: 'T', exclusiveMinimum: 0 }, ['meta-schema']],
    ['an exclusiveMinimum with no minimum', { type: 'number', title: 'T', exclusiveMinimum: true }, ['meta-schema']],
    ['a broken pattern', { ...text, pattern: '[' }, ['meta-schema']],
    ['a map', { type: 'object', title: 'T', additionalProperties: { type: 'string' } }, ['no-additional-properties']],
    ['an unknown keyword with an underscore', { ...text, max_length: 3 }, ['unsupported-keyword']],
    [
      'an x- keyword in a table’s row',
      { type: 'array', title: 'T', format: 'table', items: { type: 'string', 'x-unit': 'm' } },
      ['unsupported-keyword'],
    ],
    [
      'an open row',
      { type: 'array', title: 'T', format: 'table', items: { type: 'object', properties: {} } },
      ['no-additional-properties'],
    ],
    ['no whole number in range', { type: 'integer', title: 'T', minimum: 1.2, maximum: 1.8 }, ['impossible-range']],
    ['a default that its pattern rejects', { ...text, pattern: '^[0-9]+(?!x)$', default: 'a' }, ['default-invalid']],
  ]) {
    it(`are one for ${problem}`, async () =>
      assert.deepEqual(rulesOf(await lintSchema(withFields({ a: field }))), rules));
  }

  it('treat a field named items as the server does', async () => {
    assert.deepEqual(
      (await lintSchema(withFields({ items: { inner: { type: 'string', title: 7 } } }))).map(
        ({ rule, severity }) => `${severity} ${rule}`,
      ),
      ['warning key-name', 'error title-required'],
    );
  });

  it('refuse a combining mark in a key, as the server does', async () => {
    assert.deepEqual(rulesOf(await lintSchema(withFields({ 'de\u0301bit': text, 流量2: text }))), ['key-name']);
  });

  it('refuse a file that is not an object', async () => {
    for (const file of ['[]', 'null', '"text"', 'true'])
      assert.deepEqual(rulesOf(await lintSchema(file)), ['meta-schema']);
  });
});

describe('the general profile', () => {
  const computed = (template, watch) => ({ type: 'string', template, watch });

  for (const [what, schema, rules] of [
    ['a reference to itself', { $ref: '#' }, ['unresolved-ref']],
    [
      'a broken reference in an unused definition',
      { definitions: { a: { $ref: '#/definitions/b' } } },
      ['unresolved-ref'],
    ],
    ['references that multiply', multiplying(60, (next) => ({ allOf: [next, next] })), ['unresolved-ref']],
    ['fields that multiply', multiplying(60, (next) => ({ properties: { a: next, b: next } })), []],
    [
      'templates in a cycle',
      { properties: { a: computed('{{b}}', { b: 'b' }), b: computed('{{a}}', { a: 'a' }) } },
      ['watch-path'],
    ],
    ['a variable that is not watched', { properties: { a: {}, b: computed('{{x}}', { a: 'a' }) } }, ['watch-path']],
    ['an enum source that is not watched', { properties: { a: { enumSource: 'list' } } }, ['watch-path']],
    [
      'a watch by its row’s id',
      {
        items: {
          id: 'row',
          properties: { a: {}, b: computed('{{a}}', { a: 'row.a' }) },
          headerTemplate: '{{i1}} {{self.a}}',
        },
      },
      [],
    ],
    [
      'an invalid draft 2020-12',
      { $schema: 'https://json-schema.org/draft/2020-12/schema', $defs: { a: { prefixItems: {} } } },
      ['meta-schema'],
    ],
    [
      'an invalid draft-03',
      { $schema: 'http://json-schema.org/draft-03/schema#', properties: { a: { required: true, divisibleBy: 'x' } } },
      ['meta-schema'],
    ],
  ]) {
    it(`finds ${rules.length ? rules : 'nothing'} in ${what}`, async () =>
      assert.deepEqual(rulesOf(await general(schema), 'error'), rules));
  }
});

describe('a site’s settings', () => {
  const schema = withFields({ a: { type: 'boolean' } });

  it('switch rules off and change their severity', async () => {
    const findings = await lintSchema(schema, { rules: { 'title-required': 'off', 'boolean-checkbox': 'error' } });
    assert.deepEqual(
      findings.map(({ rule, severity }) => [rule, severity]),
      [['boolean-checkbox', 'error']],
    );
  });

  it('turn on a rule of the other profile', async () => {
    assert.deepEqual(rulesOf(await general(schema), 'error'), []);
    assert.deepEqual(rulesOf(await general(schema, { rules: { 'title-required': 'error' } }), 'error'), [
      'title-required',
    ]);
  });

  it('add a rule', async () => {
    const check = ({ subschemas }) =>
      subschemas
        .filter((sub) => sub.path.length && !sub.schema.description)
        .map(({ path, name }) => ({ path, message: `${name} needs a description.` }));
    const findings = await general(withFieldText('"a": {}'), {
      customRules: [{ id: 'described', severity: 'error', summary: 'Fields are described.', check }],
    });
    assert.deepEqual(findings, [
      {
        rule: 'described',
        severity: 'error',
        message: 'Field "a" needs a description.',
        pointer: '/properties/a',
        line: 5,
        column: 1,
      },
    ]);
  });

  it('are refused by name when they are wrong', async () => {
    await assert.rejects(lintSchema(schema, { profile: 'hydro' }), /no profile "hydro"/);
    await assert.rejects(lintSchema(schema, { rules: { titel: 'off' } }), /no rule "titel"/);
    await assert.rejects(lintSchema(schema, { rules: { encoding: 'on' } }), /must be off, warning or error/);
  });
});
