import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { lintSchema } from 'schema-form/lint';
import { rulesOf, withFieldText } from '../support/schemas.js';

const FIELD = '    "a": { "type": "string", "title": "T" }';
const places = (findings) => findings.map(({ rule, line, column }) => `${rule} ${line}:${column}`);

describe('encodings and line endings', () => {
  const text = withFieldText('    "débit €": { "type": "string" }');
  const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');

  for (const [name, bytes, isRefused] of [
    ['a byte-order mark', Buffer.from(`\ufeff${text}`), true],
    ['UTF-16', utf16, true],
    ['UTF-16, big-endian', Buffer.from(utf16).swap16(), true],
    ['UTF-16 with no mark', utf16.subarray(2), true],
    ['UTF-32', new Uint8Array(Uint32Array.from(`\ufeff${text}`, (character) => character.codePointAt(0)).buffer), true],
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

describe('faults whose meaning is plain', () => {
  for (const [line, column, named] of [
    [`${FIELD} // note`, 45, /comments/],
    [`${FIELD} /* a "note" */`, 45, /comments/],
    [`${FIELD},`, 44, /trailing comma/],
    [FIELD.replace('"T"', '“T’s”'), 39, /curly quotes/],
    [FIELD.replace('"T"', '"T”'), 41, /curly quotes/],
    [FIELD.replace('"T"', `'T "q"'`), 39, /single quotes/],
    [FIELD.replace('{ ', '{\u00a0'), 11, /no-break space/],
    [FIELD.replace('{ ', '{\u200b '), 11, /invisible/],
    [FIELD.replace(' }', ', "readOnly": True }'), 56, /True is Python/],
    [FIELD.replace(' }', ', "examples": [None] }'), 57, /None is Python/],
    [FIELD.replace('"type"', 'type'), 12, /needs double quotes/],
    [FIELD.replace(',', ''), 29, /comma is missing/],
    [FIELD.replace(' }', ', "pattern": "\\d" }'), 56, /backslash/],
    [FIELD.replace('"T"', '"T\tU"'), 41, /tab/],
  ]) {
    it(`${line.trim()} is named at its place, and the rest is linted`, async () => {
      const findings = await lintSchema(withFieldText(`    "b": { "type": "string" },\n${line}`));
      assert.deepEqual(places(findings), ['title-required 5:5', `json-syntax 6:${column}`]);
      assert.match(findings[1].message, named);
    });
  }

  it('leaves what looks like a fault inside a text alone', async () => {
    assert.deepEqual(
      await lintSchema(withFieldText(FIELD.replace('"T"', '"“a”, // b /* c */ True\u00a0\'d\',}"'))),
      [],
    );
  });

  it('points at the second of two equal keys, and names the line of the first', async () => {
    const findings = await lintSchema(withFieldText(`${FIELD},\n${FIELD.replace('"a"', '"\\u0061"')}`));
    assert.deepEqual([places(findings), findings[0].pointer], [['duplicate-key 6:5'], '/properties/a']);
    assert.match(findings[0].message, /line 5/);
  });

  it('lints a file that lacks only its last brace', async () => {
    assert.deepEqual(places(await lintSchema(withFieldText('    "b": { "type": "string" }').slice(0, -2))), [
      'title-required 5:5',
      'json-syntax 6:4',
    ]);
  });
});

describe('files that cannot be read', () => {
  const deep = (levels) => `${'{"not":'.repeat(levels - 1)}{}${'}'.repeat(levels - 1)}`;

  for (const [what, file, place, named] of [
    ['an empty file', ' \n', '1:1', /empty/],
    ['a login page', '<!doctype html><html>', '1:1', /web page/],
    ['a zip file', Buffer.from('PK\x03\x04\x14\x00\xff', 'latin1'), '1:1', /not a text file/],
    [
      'a brace missing in the middle',
      withFieldText(`    "b": {\n      "type": "string"\n    ,\n${FIELD}`),
      '7:5',
      /brace is missing.*line 5/,
    ],
    [
      'a brace missing on one line',
      withFieldText(`    "b": { "type": "string",\n${FIELD}`),
      '5:28',
      /brace is missing.*line 5/,
    ],
    ['a missing bracket', withFieldText('    "b": { "enum": ["x", "y" }'), '5:29', /bracket is missing/],
    ['a brace too many', '{}\n}', '2:1', /closes nothing/],
    ['an unclosed text', '{"title": "Run\n}', '1:11', /no closing quote/],
    ['a quote inside a text', '{"title": "a 6" pipe"}', '1:17', /\\"/],
    ['NaN', '{"minimum": NaN}', '1:13', /not a JSON number/],
    ['201 levels', deep(201), '1:1401', /200 levels/],
    ['a million levels', '['.repeat(1e6), '1:201', /200 levels/],
    ['more than 20 MB', new Uint8Array(21 * 2 ** 20), '1:1', /20 MB/],
  ]) {
    it(`${what} gives one finding that names the cause`, async () => {
      const findings = await lintSchema(file);
      assert.deepEqual(places(findings), [`json-syntax ${place}`]);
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
    assert.deepEqual(places(await lintSchema(yaml, { profile: 'general' })), ['unknown-keyword 8:5']));

  it('must become JSON for HydroShare', async () => {
    assert.match(
      (await lintSchema(yaml)).find(({ rule }) => rule === 'json-syntax').message,
      /YAML.*convert it to JSON/,
    );
  });

  it('has its duplicate keys and its faults named', async () => {
    assert.deepEqual(places(await general('title: a\ntitle: b\n')), ['duplicate-key 2:1']);
    for (const text of ['a: [1,\nb: 2', 'a: 1\n---\nb: 2', 'a: .inf', 'a: &x [*x]', `a: ${'['.repeat(5000)}`])
      assert.deepEqual(rulesOf(await general(text)), ['json-syntax']);
  });

  it('is refused when its aliases multiply', async () => {
    const levels = Array.from(
      { length: 30 },
      (_, level) => `a${level + 1}: &a${level + 1} [*a${level}, *a${level}, *a${level}]`,
    );
    assert.match((await general(['a0: &a0 [x]', ...levels].join('\n')))[0].message, /aliases expand/);
  });
});
