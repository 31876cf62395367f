import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { lintSchema } from 'schema-form/lint';
import { multiplying, rulesOf, withFields, withFieldText } from '../support/schemas.js';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const general = (schema, more) => lintSchema(schema, { profile: 'general', ...more });
const text = { type: 'string', title: 'Text' };

describe('the lint cases', () => {
  for (const { name, schema, errors, warnings } of JSON.parse(read('../cases/lint.json'))) {
    it(name, async () => {
      const findings = await lintSchema(schema);
      assert.deepEqual(rulesOf(findings, 'error'), errors);
      for (const warning of warnings) assert.ok(rulesOf(findings, 'warning').includes(warning));
    });
  }
});

describe('the examples in docs/rules.md', () => {
  const page = read('../../docs/rules.md');
  const sections = page.split('\n## ').slice(1);

  for (const section of sections) {
    const [id] = section.split('\n');
    it(id, async () => {
      const [, severity, profile] = new RegExp(`\\(#${id}\\) +\\| (\\w+) +\\| (\\w+)`).exec(page);
      const [bad, good] = [...section.matchAll(/```json\n(.*?)\n```/gs)].map(([, example]) =>
        example.startsWith('{') ? example : withFieldText(example),
      );
      for (const options of (profile === 'both' ? ['hydroshare', 'general'] : [profile]).map((name) => ({
        profile: name,
      }))) {
        const findings = await lintSchema(Buffer.from(bad, id === 'encoding' ? 'latin1' : 'utf8'), options);
        assert.deepEqual(
          findings.map((finding) => [finding.rule, finding.severity]),
          [[id, severity]],
        );
        assert.deepEqual(await lintSchema(Buffer.from(good), options), []);
      }
    });
  }

  it('cover every rule file', async () => {
    const ids = [...read('../../src/lint/rules/index.ts').matchAll(/from '\.\/(.+)\.js'/g)].map(([, id]) => id);
    assert.deepEqual(sections.map((section) => section.split('\n')[0]).sort(), ids.sort());
  });
});

describe('findings', () => {
  it('give the rule, the pointer, the place, the field and the remedy', async () => {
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

  for (const [fault, field, rules] of [
    ['a title that is a number', { type: 'string', title: 5 }, ['meta-schema']],
    ['a field that is true', true, ['meta-schema']],
    ['a list of types with a slip', { type: ['string', 'nul'], title: 'T' }, ['meta-schema']],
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
    ['a default that its pattern rejects', { ...text, pattern: '^\\d+(?!x)$', default: 'a' }, ['default-invalid']],
  ]) {
    it(`are one for ${fault}`, async () =>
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

  it('refuse a file that is no object', async () => {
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
      'templates in a circle',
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
      'a faulty draft 2020-12',
      { $schema: 'https://json-schema.org/draft/2020-12/schema', $defs: { a: { prefixItems: {} } } },
      ['meta-schema'],
    ],
    [
      'a faulty draft-03',
      { $schema: 'http://json-schema.org/draft-03/schema#', properties: { a: { required: true, divisibleBy: 'x' } } },
      ['meta-schema'],
    ],
  ]) {
    it(`finds ${rules.length ? rules : 'nothing'} in ${what}`, async () =>
      assert.deepEqual(rulesOf(await general(schema), 'error'), rules));
  }

  it('fetches nothing, and takes refs', async (t) => {
    const fetched = t.mock.method(globalThis, 'fetch', () => Promise.reject(new Error('No request may be made')));
    const schema = { properties: { a: { $ref: 'https://example.org/units.json#/gone' } } };
    assert.deepEqual(rulesOf(await general(schema), 'warning'), ['unresolved-ref']);
    assert.deepEqual(rulesOf(await general(schema, { refs: { 'https://example.org/units.json': {} } }), 'error'), [
      'unresolved-ref',
    ]);
    assert.equal(fetched.mock.callCount(), 0);
  });
});

describe('patterns', () => {
  const findingsFor = async (pattern) =>
    rulesOf(
      await general({
        pattern,
        default: `${'a'.repeat(200)}!`,
        patternProperties: { [pattern]: { default: { [`${'a'.repeat(200)}!`]: 1 } } },
      }),
    );

  for (const pattern of [
    '^(a+)+$',
    '^(a|a)*$',
    '^(a|aa)+$',
    '^(\\w+\\s?)*$',
    '^(.*,?)*x',
    '^a*a*a*a*a*a*a*$',
    '^x(?:(\\d*)*)y$',
  ]) {
    it(`calls ${pattern} slow, and is not hung by it`, async () =>
      assert.ok((await findingsFor(pattern)).includes('slow-pattern')));
  }
  for (const pattern of ['^(\\d+\\.)*\\d+$', '^[a-z]+(-[a-z]+)*$', '^.*@.*$', '^(a|b)*$', '^(a)\\1+$']) {
    it(`does not call ${pattern} slow`, async () => assert.ok(!(await findingsFor(pattern)).includes('slow-pattern')));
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
  });
});
