/** How the linter reports a file's encoding and syntax. The reader itself is tested in src/source. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { lintSchema } from 'schema-form/lint';
import { rulesOf, withFieldText } from '../support/schemas.js';

const FIELD = '    "a": { "type": "string", "title": "T" }';
const positions = (findings) => findings.map(({ rule, line, column }) => `${rule} ${line}:${column}`);

describe('encodings and line endings', () => {
  const text = withFieldText('    "débit €": { "type": "string" }');
  const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');

  for (const [name, bytes, isRefused] of [
    ['a byte-order mark', Buffer.from(`\ufeff${text}`), true],
    ['UTF-16', utf16, true],
    ['Windows-1252', Buffer.from(text.replace('€', '\x80'), 'latin1'), true],
    ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n')), false],
    ['CR', Buffer.from(text.replaceAll('\n', '\r')), false],
  ]) {
    it(`${name} gives the findings of a clean file`, async () => {
      const [clean, findings] = await Promise.all([lintSchema(text), lintSchema(bytes)]);
      assert.deepEqual(
        findings.filter(({ rule }) => rule !== 'encoding'),
        clean,
      );
      assert.equal(findings.length - clean.length, Number(isRefused));
      assert.deepEqual(await lintSchema(bytes, { profile: 'general' }), []);
    });
  }
});

describe('syntax errors whose meaning is clear', () => {
  for (const [line, column, named] of [
    [`${FIELD} // note`, 45, /comments/],
    [FIELD.replace('"type"', 'type'), 12, /needs double quotes/],
    [FIELD.replace(' }', ', "pattern": "\\d" }'), 56, /backslash/],
  ]) {
    it(`${line.trim()} is reported at its position, and the rest is linted`, async () => {
      const findings = await lintSchema(withFieldText(`    "b": { "type": "string" },\n${line}`), {
        rules: { 'missing-order': 'off', 'pattern-dialect': 'off' },
      });
      assert.deepEqual(positions(findings), ['title-required 5:5', `json-syntax 6:${column}`]);
      assert.match(findings[1].message, named);
    });
  }

  it('points at the second of two equal keys, and names the line of the first', async () => {
    const findings = await lintSchema(withFieldText(`${FIELD},\n${FIELD.replace('"a"', '"\\u0061"')}`));
    assert.deepEqual([positions(findings), findings[0].pointer], [['duplicate-key 6:5'], '/properties/a']);
    assert.match(findings[0].message, /line 5/);
  });

  it('lints a file that lacks only its last brace', async () => {
    assert.deepEqual(positions(await lintSchema(withFieldText('    "b": { "type": "string" }').slice(0, -2))), [
      'title-required 5:5',
      'json-syntax 6:4',
    ]);
  });
});

describe('files that cannot be read', () => {
  const deep = (levels) => `${'{"not":'.repeat(levels - 1)}{}${'}'.repeat(levels - 1)}`;

  for (const [what, file, position, named] of [
    ['an empty file', ' \n', '1:1', /empty/],
    ['a login page', '<!doctype html><html>', '1:1', /web page/],
    [
      'a brace missing on one line',
      withFieldText(`    "b": { "type": "string",\n${FIELD}`),
      '5:28',
      /brace is missing.*line 5/,
    ],
    ['201 levels', deep(201), '1:1401', /200 levels/],
    ['more than 20 MB', new Uint8Array(21 * 2 ** 20), '1:1', /20 MB/],
  ]) {
    it(`${what} gives one finding that names the cause`, async () => {
      const findings = await lintSchema(file);
      assert.deepEqual(positions(findings), [`json-syntax ${position}`]);
      assert.match(findings[0].message, named);
    });
  }

  it('200 levels are read', async () => assert.deepEqual(await lintSchema(deep(200), { profile: 'general' }), []));
});

describe('YAML', () => {
  const yaml =
    '# A note\ntype: object\nproperties:\n  a: &text\n    type: string\n  b:\n    <<: *text\n    minLenght: 1\n';
  const general = (text) => lintSchema(text, { profile: 'general', file: 'schema.yaml' });

  it('is linted with its own lines', async () =>
    assert.deepEqual(positions(await lintSchema(yaml, { profile: 'general' })), ['unknown-keyword 8:5']));

  it('must become JSON for HydroShare', async () => {
    assert.match(
      (await lintSchema(yaml)).find(({ rule }) => rule === 'json-syntax').message,
      /YAML.*convert it to JSON/,
    );
  });

  it('has its duplicate keys and its syntax errors reported', async () => {
    assert.deepEqual(positions(await general('title: a\ntitle: b\n')), ['duplicate-key 2:1']);
    assert.deepEqual(rulesOf(await general('a: [1,\nb: 2')), ['json-syntax']);
  });
});
