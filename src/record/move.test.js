import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { edit } from '../../test/support/editor.js';
import { exactOf, group, list, rootOf, text } from '../../test/support/record.js';
import { toPointer } from '../source/path.ts';
import { stringify } from '../source/stringify.ts';
import { movesInAllRows, moveValues, targetsFor } from './move.ts';
import { stateOf } from './state.ts';

async function targetsOf(properties, value, from = ['old']) {
  const root = await rootOf(group(properties), value);
  return targetsFor(root.at(from)).map(({ path }) => toPointer(path));
}

describe('targetsFor', () => {
  it('offers the empty fields that a person can edit', async () => {
    const fields = {
      filled: text(),
      readOnly: text({ readOnly: true }),
      hidden: text({ options: { hidden: true } }),
      computed: text({ template: 'T' }),
      dependent: text({ options: { dependencies: { filled: 'other' } } }),
      empty: text(),
      inner: group({ a: text() }),
    };
    assert.deepEqual(await targetsOf(fields, { old: 'x', filled: '' }), ['/empty', '/inner/a']);
  });

  it('puts the fields first that the value fits, once converted', async () => {
    const fields = {
      flag: { type: 'boolean' },
      count: { type: 'integer' },
      short: text({ maxLength: 1 }),
      name: text(),
    };
    assert.deepEqual(await targetsOf(fields, { old: '12' }), ['/count', '/name', '/flag', '/short']);
  });

  it('offers a list only lists, and an object only groups', async () => {
    const fields = { name: text(), absent: list({}), empty: list({}), full: list({}), inner: group({}), old: list({}) };
    assert.deepEqual(await targetsOf(fields, { old: [], empty: [], full: [1] }), ['/absent', '/empty']);
    assert.deepEqual(await targetsOf(fields, { other: { a: 1 } }, ['other']), ['/inner']);
  });

  it('searches only the row that holds the value', async () => {
    const fields = { rows: list(group({ a: text() })), others: list(group({ a: text() })) };
    const value = { rows: [{}, { old: 'x' }], others: [{}, {}] };
    assert.deepEqual(await targetsOf(fields, value, ['rows', 1, 'old']), ['/rows/1/a']);
  });

  it('enters absent groups three deep, and offers at most 2000 fields', async () => {
    const nested = (depth) => group({ a: text(), ...(depth && { g: nested(depth - 1) }) });
    assert.deepEqual(await targetsOf({ g: nested(5) }, { old: 'x' }), ['/g/a', '/g/g/a', '/g/g/g/a']);
    const many = Object.fromEntries(Array.from({ length: 2001 }, (_, index) => [`f${index}`, text()]));
    assert.equal((await targetsOf(many, { old: 'x' })).length, 2000);
  });
});

describe('movesInAllRows', () => {
  const schema = group({ rows: list(group({ a: text() })) });
  const value = { rows: [{ old: 1 }, {}, { old: 2, a: 'x' }, null, { old: 3 }], inner: { old: 1 }, old: 1 };

  it('repeats the move in each row that has the value and lacks the target', async () => {
    const source = (await rootOf(schema, value)).at(['rows', 0, 'old']);
    const moves = movesInAllRows(source, ['rows', 0, 'a']).map((move) => move.map(toPointer).join(' to '));
    assert.deepEqual(moves, ['/rows/0/old to /rows/0/a', '/rows/4/old to /rows/4/a']);
  });

  it('gives nothing unless both fields are in one row', async () => {
    const root = await rootOf(schema, value);
    assert.deepEqual(movesInAllRows(root.at(['rows', 0, 'old']), ['a']), []);
    assert.deepEqual(movesInAllRows(root.at(['inner', 'old']), ['inner', 'a']), []);
    assert.deepEqual(movesInAllRows(root.child('old'), ['a']), []);
  });
});

describe('moveValues', () => {
  async function move(properties, json, moves) {
    const root = await rootOf(group(properties), exactOf(json).value);
    const { state, shift } = moveValues(moves)(root, stateOf(root.exact));
    return { json: stringify(state.exact), shift };
  }

  const titled = {
    oneOf: [
      { const: 1, title: 'Low' },
      { const: 2, title: 'High' },
    ],
  };
  for (const [target, before, after] of [
    [text(), '1.50', '"1.50"'],
    [{ type: 'number' }, '"9007199254740993"', '9007199254740993'],
    [{ type: 'number' }, '"many"', '"many"'],
    [{ type: ['string', 'number'] }, '1.50', '1.50'],
    [{ type: 'boolean' }, '"true"', 'true'],
    [text(), 'null', 'null'],
    [text(), '[1]', '[1]'],
    [titled, '"High"', '2'],
  ]) {
    it(`moves ${before} to ${JSON.stringify(target)} as ${after}`, async () => {
      assert.equal((await move({ a: target }, `{"old":${before}}`, [[['old'], ['a']]])).json, `{"a":${after}}`);
    });
  }

  it('makes several moves at once, and reports their sources as gone', async () => {
    const moves = [0, 1].map((index) => [
      ['rows', index, 'old'],
      ['rows', index, 'a'],
    ]);
    const { json, shift } = await move({ rows: list(group({ a: text() })) }, '{"rows":[{"old":1},{"old":2}]}', moves);
    assert.equal(json, '{"rows":[{"a":"1"},{"a":"2"}]}');
    assert.deepEqual(moves[1].map(shift), [undefined, ['rows', 1, 'a']]);
  });

  it('removes an optional group that is left empty', async () => {
    const editor = await edit(group({ a: text(), inner: group({}) }), { inner: { old: 'x' } });
    assert.deepEqual(editor.apply('', moveValues([[['inner', 'old'], ['a']]])).value, { a: 'x' });
  });
});
