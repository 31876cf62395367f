import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { checkbox, edit, group, number, text, when } from '../../test/support/editor.js';
import { addRowsUpTo, copyRow } from './row-operations.ts';

const UUID = /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/;
const startOf = async (schema, options) => (await edit(schema, undefined, options)).value;
const required = (schema) => group({ a: schema }, ['a']);
const well = group({ kind: { const: 'well' }, depth: { ...number, default: 10 } }, ['kind']);
const river = group({ kind: { const: 'river' }, width: number }, ['kind']);

describe('a required field of a new record', () => {
  for (const [name, schema, start] of [
    ['text', text, undefined],
    ['a group', group({ b: text }), {}],
    ['a list', { type: 'array', minItems: 2 }, []],
    ['a checkbox', checkbox, false],
    ['yes or no', { type: 'boolean' }, undefined],
    ['nullable text', { type: ['string', 'null'] }, null],
    ['a nullable group', { ...group({ b: text }, ['b']), type: ['object', 'null'] }, null],
    ['a nullable group with defaults', { ...group({ b: { default: 1 } }), type: ['object', 'null'] }, { b: 1 }],
    ['null', { type: 'null' }, null],
    ['a const', { const: 'x' }, 'x'],
    ['an enum of one', { enum: [{ b: 1 }] }, { b: 1 }],
    ['an enum of two', { enum: ['x', 'y'] }, undefined],
    ['an enum of two lists', { enum: [[1], [2]] }, undefined],
    ['a box that must be ticked', { ...checkbox, const: true, default: true }, false],
    ['an empty default', { ...text, default: '' }, undefined],
    ['a default that is rejected', { ...number, minimum: 5, default: 1 }, undefined],
    ['a default list that is too short', { type: 'array', items: text, minItems: 2, default: ['x'] }, ['x']],
    ['a short default with equal rows', { type: 'array', minItems: 3, default: [1, 1] }, [1, 1]],
    ['a short default with unique rows', { type: 'array', minItems: 3, uniqueItems: true, default: [1, 2] }, [1, 2]],
    ['a short default with forbidden repeats', { type: 'array', minItems: 3, uniqueItems: true, default: [1, 1] }, []],
    ['a short default with one invalid row', { type: 'array', items: text, minItems: 3, default: ['x', 1] }, []],
    ['one that also has a wrong row', { type: 'array', items: text, minItems: 2, default: [1] }, []],
    ['one that also has a repeat', { type: 'array', uniqueItems: true, minItems: 3, default: [1, 1] }, []],
    ['a default list that is too long', { type: 'array', maxItems: 1, default: [1, 2] }, []],
    ['a default for a group', group({ b: text, c: { default: 2 } }, [], { default: { b: 'x' } }), { b: 'x', c: 2 }],
    ['a read-only list', { type: 'array', readOnly: true }, undefined],
    ['a read-only group', group({ b: text }, ['b'], { readOnly: true }), undefined],
    ['read-only nullable text', { type: ['string', 'null'], readOnly: true }, undefined],
    ['a choice of groups', { oneOf: [well, river] }, undefined],
    ['a choice of a list or text', { oneOf: [{ type: 'array' }, text] }, undefined],
    ['a choice whose first branch has a default', { oneOf: [{ ...text, default: 'x' }, number] }, undefined],
    ['a choice whose first branch is fixed', { oneOf: [{ const: 'x' }, group({ b: text })] }, undefined],
    ['a choice of groups or null', { oneOf: [{ type: 'null' }, well, river] }, null],
    ['a choice with a default', { oneOf: [river, well], default: { kind: 'well' } }, { kind: 'well', depth: 10 }],
    ['a choice with shared fields', group({ b: { default: 1 } }, [], { oneOf: [well, river] }), { b: 1 }],
  ]) {
    it(`${name} starts as ${JSON.stringify(start)}`, async () => {
      assert.deepEqual(await startOf(required(schema)), start === undefined ? {} : { a: start });
    });
  }
});

describe('an optional field of a new record', () => {
  for (const [name, schema, start] of [
    ['a const', { const: 'x' }, undefined],
    ['a read-only default', { default: 'x', readOnly: true }, 'x'],
    ['an empty default list that is too short', { type: 'array', minItems: 1, default: [] }, undefined],
    ['a group with a default in it', group({ b: { default: 1 }, c: checkbox }, ['c']), { b: 1, c: false }],
    ['a group that its defaults leave invalid', group({ b: { default: 1 }, c: text }, ['c']), undefined],
    ['a group with only fixed values', group({ b: { const: 1, default: 1 } }), undefined],
    ['a group with only a generated uuid', group({ id: { ...text, format: 'uuid', readOnly: true } }), undefined],
    ['a choice of groups with defaults', { oneOf: [well, river] }, undefined],
  ]) {
    it(`${name} starts as ${JSON.stringify(start)}`, async () => {
      assert.deepEqual(await startOf(group({ a: schema })), start === undefined ? {} : { a: start });
    });
  }
});

describe('defaults', () => {
  it('of a condition go before the general one, whichever key comes first', async () => {
    const schema = group(
      { port: { default: 1 }, kind: { default: 'b' } },
      [],
      when('kind', 'b', group({ port: { default: 2 } })),
    );
    assert.deepEqual(await startOf(schema), { port: 2, kind: 'b' });
  });

  it('of a field that is hidden are left out', async () => {
    const schema = group({ on: checkbox, a: { default: 1, options: { dependencies: { on: true } } } });
    assert.deepEqual(await startOf(schema), {});
  });

  it('stay out of optional groups under defaults="required"', async () => {
    const inner = group({ b: { default: 1 } });
    const schema = group({ must: inner, may: inner, whole: { ...inner, default: { b: 2 } }, c: { default: 3 } }, [
      'must',
    ]);
    assert.deepEqual(await startOf(schema, { policy: { defaults: 'required' } }), { must: { b: 1 }, c: 3 });
  });

  it('end in a schema that requires itself', async () => {
    assert.deepEqual(await startOf(group({ next: { $ref: '#' } }, ['next'])), { next: {} });
  });

  it('are copies of the schema’s values', async () => {
    const editor = await edit(group({ a: { default: [1] } }));
    assert.notEqual(editor.value.a, editor.field('/a').schema.get('default'));
  });
});

describe('a new row', () => {
  for (const [name, items, row] of [
    ['text', text, ''],
    ['a number', number, null],
    ['a group', well, { kind: 'well', depth: 10 }],
    ['a nullable group', { ...river, type: ['object', 'null'] }, { kind: 'river' }],
    ['a choice of groups', { oneOf: [well, river] }, {}],
    ['a choice of a group or text', { oneOf: [well, text] }, null],
  ]) {
    it(`of ${name} is ${JSON.stringify(row)}`, async () => {
      const editor = await edit({ type: 'array', items }, []);
      assert.deepEqual(editor.apply('', addRowsUpTo(0)).value, [row]);
    });
  }
});

describe('a uuid', () => {
  const uuid = { ...text, format: 'uuid' };
  const ID = '3f2b8c1e-5d47-4a9b-b6e0-7c1d2e3f4a5b';

  it('that is read-only is generated for a new record, a new row and a begun group, and not for a given record', async () => {
    const withId = group({ id: { ...uuid, readOnly: true }, name: text });
    const schema = group({ ...withId.properties, rows: { type: 'array', items: withId }, inner: withId });
    const { value } = (await edit(schema)).apply('/rows', addRowsUpTo(1)).enter('/inner/name', 'x');
    const ids = [value.id, value.rows[0].id, value.rows[1].id, value.inner.id];
    for (const id of ids) assert.match(id, UUID);
    assert.equal(new Set(ids).size, 4);
    assert.deepEqual((await edit(schema, {})).value, {});
  });

  it('is new in a copied row, at any depth, but a reference beside it is copied', async () => {
    const items = group({ id: uuid, station: uuid, part: group({ key: uuid }), name: text });
    const editor = await edit({ type: 'array', items }, [{ id: ID, station: ID, part: { key: ID }, name: 'x' }]);
    const [original, copy] = editor.apply('', copyRow(0)).value;
    assert.deepEqual([original.id, original.part.key, copy.station, copy.name], [ID, ID, ID, 'x']);
    for (const id of [copy.id, copy.part.key]) assert.ok(UUID.test(id) && id !== ID, id);
  });
});

it('a new record under a schema that allows anything is an empty group', async () => {
  assert.deepEqual(await startOf({}), {});
});
