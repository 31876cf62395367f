import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { formatIn, FORMATS } from './formats.ts';

// The standard's formats are compared with Ajv in against-ajv.test.js.
for (const [format, valid, invalid] of [
  [
    'any-time',
    ['00:00', '19:59', '23:59:60', '14:30:05.25', '14:30z', '14:30+02', '14:30-0230', '14:30+23:00'],
    ['24:00', '14:60', '4:30', '114:30', '14:30:61', '14:30:05.', '14:30+24', '14:30+02:60', '14Z:30'],
  ],
  [
    'datetime',
    ['2024-03-05T14:30', '2024-03-05 14:30:00Z'],
    ['2024-03-05', '2023-02-29T14:30', '2024-03-05_14:30', '2024-03-05T25:00'],
  ],
  ['datetime-local', ['2024-03-05t14:30'], ['2024-03-05T14:30Z']],
  ['month', ['2024-01', '2024-12'], ['2024-00', '2024-13', '24-01', '12024-01', '2024-01-01']],
  ['week', ['2024-W01', '2024-W49', '2024-W53'], ['2024-W00', '2024-W54', '2024-10', '12024-W10', '2024-W101']],
  [
    'url',
    ['http://localhost:8000/a', 'git+ssh://10.0.0.1/a'],
    ['example.org', 'mailto:a@example.org', 'http://a/b c', ' http://a', 'http://['],
  ],
  ['ip-address', ['192.0.2.1'], ['192.0.2.256']],
  ['host-name', ['example.org'], ['a_b']],
]) {
  it(`checks ${format}`, () => {
    assert.deepEqual(
      [...valid, ...invalid].filter((text) => FORMATS.get(format)(text)),
      valid,
    );
  });
}

it('asks a time for its zone only where draft-07 or later is named', () => {
  assert.equal(formatIn('time', { draft: '07', guessed: false }), 'time');
  assert.equal(formatIn('time', { draft: '07', guessed: true }), 'any-time');
  assert.equal(formatIn('time', { draft: '06', guessed: false }), 'any-time');
  assert.equal(formatIn('date', { draft: '06', guessed: false }), 'date');
});

describe('a 9 MB text', () => {
  const dataUri = `data:image/png;base64,${'QUJD+/%39'.repeat(1_000_000)}`;

  for (const format of ['uri', 'uri-reference', 'uri-template']) {
    it(`is checked to its end as a ${format}`, () => {
      const isValid = FORMATS.get(format);
      assert.deepEqual(
        ['#end', ' ', '%4', '{'].map((end) => isValid(dataUri + end)),
        [true, false, false, false],
      );
    });
  }

  it('has one fragment at most', () => assert.equal(FORMATS.get('uri')(`${dataUri}#a#b`), false));

  it('does not overflow the stack as a pointer', () => {
    assert.equal(FORMATS.get('json-pointer')(`/${dataUri}`), true);
  });
});
