import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { edit, group, number, text } from '../../test/support/editor.js';
import { clearWhole } from './operations.ts';
import { pickType } from './pick-operations.ts';

const well = group({ kind: { const: 'well' }, name: text, depth: { ...number, default: 10 } }, ['kind']);
const river = group({ kind: { const: 'river' }, name: text, width: number }, ['kind']);
const holding = (inner, required) => group({ s: inner }, required);
const source = holding({ oneOf: [well, river] });

const licence = (name) =>
  group({ name: { ...text, default: name }, url: { ...text, default: `/${name}`, readOnly: true } });
const listed = { required: ['name'], default: { name: 'BY', url: '/BY' }, anyOf: [licence('BY'), licence('NC')] };
const rights = holding({ required: ['url'], anyOf: [listed, group({ url: text })] }, ['s']);

describe('picking a branch', () => {
  it('keeps what both have, and brings back what was typed in the one that was left', async () => {
    const editor = (await edit(source)).pick('/s', 0);
    assert.deepEqual(editor.value.s, { kind: 'well', depth: 10 });
    editor.enter('/s/name', 'North').enter('/s/depth', 42);
    assert.deepEqual(editor.pick('/s', 1).value.s, { kind: 'river', name: 'North' });
    assert.equal(editor.pick('/s', 0).store.text, '{"s":{"kind":"well","depth":42,"name":"North"}}');
  });

  it('takes the defaults of the new branch also in a stored record', async () => {
    assert.deepEqual((await edit(source, { s: { kind: 'river', width: 2 } })).pick('/s', 0).value.s, {
      kind: 'well',
      depth: 10,
    });
  });

  it('keeps a shared value that the new branch rejects, and reports it', async () => {
    const editor = await edit(holding({ oneOf: [well, group({ kind: { const: 'river' }, name: number })] }), {
      s: { kind: 'well', name: 'x' },
    });
    assert.deepEqual([editor.pick('/s', 1).value.s, editor.errorPointers], [{ kind: 'river', name: 'x' }, ['/s/name']]);
  });

  it('posts the licence that was picked, through a choice within a choice', async () => {
    const editor = await edit(rights);
    assert.deepEqual([editor.value, editor.errorPointers], [{}, ['/s']]);
    assert.deepEqual((await edit(rights, { s: {} })).errorPointers, ['/s']);
    assert.deepEqual([editor.pick('/s', 0).value.s, editor.pickers('/s')], [{ name: 'BY', url: '/BY' }, [0, 0]]);
    assert.deepEqual(editor.pick('/s', 1, 1).value.s, { name: 'NC', url: '/NC' });
    assert.deepEqual(editor.pick('/s', 1).value.s, {});
    assert.deepEqual(editor.enter('/s/url', '/own').pick('/s', 0).value.s, { name: 'BY', url: '/BY' });
    assert.deepEqual(editor.pick('/s', 1).value.s, { url: '/own' });
  });

  it('replaces the stored defaults of the old licence', async () => {
    const editor = await edit(rights, { s: { name: 'NC', url: '/NC' } });
    assert.deepEqual(editor.pickers('/s'), [0, 1]);
    assert.deepEqual(editor.pick('/s', 0, 1).value.s, { name: 'BY', url: '/BY' });
  });

  it('leaves an inner choice with no default unanswered', async () => {
    const editor = await edit(holding({ anyOf: [{ oneOf: [well, river] }, group({ name: text })] }), {
      s: { name: 'x' },
    });
    assert.deepEqual([editor.pick('/s', 0).value.s, editor.pickers('/s'), editor.errorPointers], [{}, [0, -1], []]);
    assert.deepEqual(editor.pick('/s', 1, 1).value.s, { kind: 'river', name: 'x' });
  });

  it('is an answer that stays when its fields are emptied, until it is cleared', async () => {
    const editor = (await edit(source)).pick('/s', 1).enter('/s/width', 2).empty('/s/width');
    assert.deepEqual(editor.value, { s: { kind: 'river' } });
    assert.deepEqual([editor.apply('/s', clearWhole).value, editor.pickers('/s')], [{}, [-1]]);
  });

  it('remembers a value of another type', async () => {
    const editor = await edit(holding({ oneOf: [well, text, { type: 'array' }] }), { s: 'typed' });
    assert.deepEqual(editor.pick('/s', 0).enter('/s/name', 'x').pick('/s', 2).value.s, []);
    assert.equal(editor.pick('/s', 1).value.s, 'typed');
    assert.deepEqual(editor.pick('/s', 0).value.s, { kind: 'well', depth: 10, name: 'x' });
  });

  it('converts a plain value where nothing is lost', async () => {
    const schema = holding({ type: ['string', 'number'] });
    assert.deepEqual((await edit(schema, { s: '12' })).apply('/s', pickType('number')).value, { s: 12 });
    assert.deepEqual((await edit(schema, { s: 'x' })).apply('/s', pickType('number')).value, {});
  });
});

describe('typing in a branch that nobody picked', () => {
  it('writes nothing until then, and then all that a pick would', async () => {
    const editor = await edit(source, {});
    editor.store.showBranchesOf(['s', 'depth']);
    assert.deepEqual([editor.value, editor.keys('/s')], [{}, ['kind', 'name', 'depth']]);
    assert.deepEqual(editor.enter('/s/name', 'x').value.s, { name: 'x', kind: 'well', depth: 10 });
  });

  it('can be taken back, also where the choice is required', async () => {
    const editor = await edit({ ...source, required: ['s'] });
    assert.deepEqual(editor.enter('/s/width', 3).empty('/s/width').value, {});
  });

  it('answers an empty row or record', async () => {
    assert.deepEqual((await edit({ oneOf: [well, river] })).enter('/width', 3).value, { width: 3, kind: 'river' });
  });
});

describe('picking another type', () => {
  const anyType = holding({ type: ['string', 'number', 'boolean', 'array', 'object'] });

  for (const [stored, type, picked] of [
    [12, 'string', '12'],
    ['true', 'boolean', true],
    ['x', 'array', []],
    [['x'], 'string', undefined],
    [{ a: 1 }, 'string', undefined],
  ]) {
    it(`makes ${JSON.stringify(picked)} of ${JSON.stringify(stored)}, as ${type}`, async () => {
      assert.deepEqual((await edit(anyType, { s: stored })).apply('/s', pickType(type)).value.s, picked);
    });
  }

  it('does not take a typed text for the answer to a choice', async () => {
    const editor = await edit(holding({ anyOf: [number, { enum: ['1', 'many'] }] }), { s: 1 });
    assert.deepEqual(editor.pick('/s', 1).value, {});
  });

  it('leaves a row or a record blank, as neither can be absent', async () => {
    const either = { type: ['array', 'string'] };
    assert.deepEqual((await edit({ type: 'array', items: either }, [[1]])).apply('/0', pickType('string')).value, ['']);
    assert.equal((await edit(either, [1])).apply('', pickType('string')).value, '');
  });

  it('does not count a default that returns as the person’s', async () => {
    const editor = (await edit(holding({ oneOf: [well, text] }), {})).pick('/s', 0).pick('/s', 1).pick('/s', 0);
    assert.deepEqual(editor.store.supplied.toSorted(), ['/s/depth', '/s/kind']);
  });

  it('leaves a stored group for a branch of plain text', async () => {
    assert.deepEqual((await edit(holding({ oneOf: [well, text] }), { s: { kind: 'well' } })).pick('/s', 1).value, {});
  });
});

describe('the default of a choice of branches', () => {
  it('is taken only by the branch that it lies in', async () => {
    const editor = await edit(holding({ oneOf: [well, river], default: { kind: 'river', width: 2 } }), {});
    assert.deepEqual(editor.pick('/s', 0).value.s, { kind: 'well', depth: 10 });
    editor.apply('/s', clearWhole);
    assert.deepEqual(editor.pick('/s', 1).value.s, { kind: 'river', width: 2 });
  });
});
