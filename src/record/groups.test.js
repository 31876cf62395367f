import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { checkbox, edit, group, number, text } from '../../test/support/editor.js';
import { clearWhole, removeKeys } from './operations.ts';

const person = group({ key: { const: 'Person' }, name: text, title: { default: 'Dr' }, on: checkbox }, ['key', 'name']);
const holding = (inner, required) => group({ g: inner }, required);

describe('a group that a person begins', () => {
  it('takes its fixed and required values, and no other default', async () => {
    const inner = group(
      { ...person.properties, unit: { default: 'm', readOnly: true }, list: { type: 'array' }, size: { default: 1 } },
      ['key', 'list', 'size'],
    );
    assert.deepEqual((await edit(holding(inner), {})).enter('/g/name', 'x').value, {
      g: { name: 'x', key: 'Person', unit: 'm', list: [], size: 1 },
    });
  });

  it('goes when they take back all that they put in, whatever was supplied', async () => {
    const editor = await edit(holding({ ...person, required: ['key', 'title'] }), {});
    editor.enter('/g/name', 'x').enter('/g/on', true).empty('/g/name');
    assert.deepEqual(editor.value, { g: { key: 'Person', title: 'Dr', on: true } });
    assert.deepEqual(editor.enter('/g/on', false).value, {});
  });

  it('goes with the groups around it, also through a required one', async () => {
    const editor = await edit(holding(holding(person, ['g'])), {});
    assert.deepEqual(editor.enter('/g/g/name', 'x').empty('/g/g/name').value, {});
  });

  it('returns to null if it was null', async () => {
    const editor = await edit(holding({ ...person, type: ['object', 'null'] }), { g: null });
    assert.deepEqual(editor.enter('/g/name', 'x').empty('/g/name').value, { g: null });
  });

  it('stays for a "no" that is an answer', async () => {
    const inner = group({ asked: { type: 'boolean' }, preset: { ...checkbox, default: true } });
    assert.deepEqual((await edit(holding(inner), {})).enter('/g/asked', false).value, { g: { asked: false } });
    assert.deepEqual((await edit(holding(inner), {})).enter('/g/preset', true).enter('/g/preset', false).value, {
      g: { preset: false },
    });
  });

  it('stays for a fixed value that the person chose', async () => {
    assert.deepEqual((await edit(holding(group({ a: { enum: ['x'] } })), {})).enter('/g/a', 'x').value, {
      g: { a: 'x' },
    });
  });
});

describe('a stored group', () => {
  it('goes when only fixed values are left', async () => {
    assert.deepEqual((await edit(holding(person), { g: { key: 'Person', name: 'A' } })).empty('/g/name').value, {});
  });

  for (const kept of [{ on: false }, { title: 'Dr' }, { unknown: 1 }]) {
    it(`stays for ${JSON.stringify(kept)}`, async () => {
      assert.deepEqual((await edit(holding(person), { g: { name: 'A', ...kept } })).empty('/g/name').value, {
        g: kept,
      });
    });
  }

  it('stays if it is required, or a row', async () => {
    assert.deepEqual((await edit(holding(person, ['g']), { g: { name: 'A' } })).empty('/g/name').value, { g: {} });
    assert.deepEqual((await edit({ type: 'array', items: person }, [{ name: 'A' }])).empty('/0/name').value, [{}]);
  });

  it('is cleared as a whole, to null where that is allowed', async () => {
    const record = { g: { name: 'A' } };
    assert.deepEqual((await edit(holding(person), record)).apply('/g', clearWhole).value, {});
    assert.deepEqual(
      (await edit(holding({ ...person, type: ['object', 'null'] }), record)).apply('/g', clearWhole).value,
      { g: null },
    );
  });

  it('goes with the last of several keys that are removed at once', async () => {
    const editor = await edit(group({ g: person, a: text, b: text }), { g: { name: '' }, a: '', b: 'x' });
    assert.deepEqual(editor.apply('', removeKeys([['g', 'name'], ['a']])).value, { b: 'x' });
  });
});

describe('an emptied field', () => {
  it('is "" again only where a required field opened so', async () => {
    const schema = group({ must: text, may: text, other: text }, ['must', 'other']);
    const editor = await edit(schema, { must: '', may: '', other: 'x' });
    for (const pointer of ['/must', '/may', '/other']) editor.enter(pointer, 'y').empty(pointer);
    assert.deepEqual(editor.value, { must: '' });
  });

  it('gets its position back, in whichever order the keys return', async () => {
    const schema = group({ a: number, b: number, g: group({ x: number, y: number }), 7: number });
    for (const order of [
      ['/a', '/b', '/g/x', '/g/y'],
      ['/g/y', '/b', '/a', '/g/x'],
      ['/b', '/g/x', '/g/y', '/a'],
    ]) {
      const editor = await edit(schema, { g: { y: 1, x: 1 }, b: 1, a: 1, z: 1 });
      for (const pointer of order) editor.empty(pointer);
      assert.equal(editor.store.text, '{"z":1}');
      for (const pointer of order.toSorted()) editor.enter(pointer, 1);
      assert.equal(editor.enter('/7', 1).store.text, '{"g":{"y":1,"x":1},"b":1,"a":1,"z":1,"7":1}');
    }
  });
});

describe('a row that is typed in before those above it', () => {
  it('gets new rows before it', async () => {
    const editor = await edit({ type: 'array', items: group({ a: text, n: { default: 1 } }), minItems: 3 }, []);
    assert.deepEqual(editor.enter('/2/a', 'x').value.slice(0, 2), [{ n: 1 }, { n: 1 }]);
  });
});

describe('what is left in an optional group', () => {
  const left = async (member, stored) => {
    const editor = await edit(holding(group({ name: text, member })), { g: { name: 'A', member: stored } });
    return editor.empty('/g/name').value;
  };

  it('does not keep it if it is computed, generated, or a group of fixed values', async () => {
    assert.deepEqual(await left({ ...text, template: 'x' }, 'x'), {});
    assert.deepEqual(await left({ ...text, format: 'uuid', readOnly: true }, 'x'), {});
    assert.deepEqual(await left(person, { key: 'Person' }), {});
  });

  it('keeps it if it is a chosen object, or a group with a value', async () => {
    assert.deepEqual(await left({ enum: [{ a: 1 }, { a: 2 }] }, { a: 1 }), { g: { member: { a: 1 } } });
    assert.deepEqual(await left(person, { name: 'B' }), { g: { member: { name: 'B' } } });
  });

  it('keeps a begun one only if it is not blank', async () => {
    const schema = holding(group({ name: text, any: {} }));
    for (const [entered, stays] of [
      ['', false],
      [[], false],
      [null, false],
      [['x'], true],
      [0, true],
    ]) {
      const editor = (await edit(schema, {})).enter('/g/name', 'x').enter('/g/any', entered).empty('/g/name');
      assert.deepEqual(editor.value, stays ? { g: { any: entered } } : {});
    }
  });
});

describe('an emptied group', () => {
  const branches = { oneOf: [person, group({ key: { const: 'Team' }, size: number }, ['key'])] };

  it('is null if it is required and allows that', async () => {
    const editor = await edit(holding({ ...person, type: ['object', 'null'] }, ['g']), { g: { name: 'A' } });
    assert.deepEqual(editor.empty('/g/name').value, { g: null });
  });

  it('keeps a stored branch that is valid with its fixed values alone', async () => {
    const team = await edit(holding(branches), { g: { key: 'Team', size: 2 } });
    assert.deepEqual(team.empty('/g/size').value, { g: { key: 'Team' } });
    assert.deepEqual((await edit(holding(branches), { g: { key: 'Person', name: 'A' } })).empty('/g/name').value, {});
  });

  it('keeps a picked branch that is not valid yet', async () => {
    const editor = (await edit(holding(branches), {})).pick('/g', 0).enter('/g/name', 'A').empty('/g/name');
    assert.equal(editor.value.g.key, 'Person');
  });

  it('keeps a stored branch where the choice is required', async () => {
    const editor = await edit(holding(branches, ['g']), { g: { key: 'Person', name: 'A' } });
    assert.deepEqual(editor.empty('/g/name').value, { g: { key: 'Person' } });
  });
});

it('the last key of a group returns to the end', async () => {
  const editor = await edit(group({ a: number, b: number, c: number }), { a: 1, b: 1, c: 1 });
  assert.equal(editor.empty('/c').enter('/c', 2).store.text, '{"a":1,"b":1,"c":2}');
});
