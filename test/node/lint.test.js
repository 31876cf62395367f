import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { lintSchema } from 'schema-form/lint';
import { rulesOf, withFieldText } from '../support/schemas.js';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const general = (schema, more) => lintSchema(schema, { profile: 'general', ...more });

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

describe('references', () => {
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
