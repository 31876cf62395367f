import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { edit, group, number, text } from '../../test/support/editor.js';
import { failuresOf } from '../../test/support/unit.js';
import { english } from '../locales/translate.ts';

const well = group({ kind: { const: 'well' }, depth: number }, ['kind', 'depth']);
const river = group({ kind: { const: 'river' }, width: number }, ['kind', 'width']);
const decided = group({ kind: { enum: ['well', 'river'] } }, [], { oneOf: [well, river] });

/** Each of the form's errors as its path and keyword. */
async function inForm(schema, record) {
  const { errors } = await edit(schema, record);
  return errors.map(({ path, keyword }) => `/${path.join('/')} ${keyword}`);
}

describe('an unanswered choice of branches', () => {
  const picker = group({ s: { oneOf: [well, river] } });

  it('asks for a pick in the form, and elsewhere gives the errors of a branch', async () => {
    assert.deepEqual(await inForm(picker, { s: {} }), ['/s required']);
    assert.deepEqual(await failuresOf(picker, { s: {} }), ['/s/kind required', '/s/depth required']);
  });

  it('asks for the field that decides it', async () => {
    assert.deepEqual(await inForm(decided, {}), ['/kind required']);
    assert.deepEqual(await failuresOf(decided, {}), ['/kind required']);
  });

  it('is asked for once in place of required fields that are not drawn yet', async () => {
    assert.deepEqual(await inForm({ ...decided, required: ['depth', 'width'] }, {}), ['/kind required']);
    const optional = { anyOf: [group({ a: text, b: text }), group({ a: number, c: text })], required: ['b', 'c'] };
    assert.deepEqual(await inForm(group({ s: optional }), { s: {} }), ['/s required']);
  });
});

describe('the errors of a branch', () => {
  it('are those of the one that was picked, in each of two choices', async () => {
    const owner = { oneOf: [group({ person: text }, ['person']), group({ team: text }, ['team'])] };
    const editor = await edit({ allOf: [{ oneOf: [well, river] }, owner] }, {});
    assert.deepEqual(editor.pick('', 0).pick('', 1, 1).errorPointers, ['/depth', '/team']);
  });

  it('are reported although another branch only requires a key', async () => {
    assert.deepEqual(await inForm({ anyOf: [well, { required: ['other'] }] }, { kind: 'well' }), ['/depth required']);
  });
});

describe('a `then` that waits for its question', () => {
  const waiting = (then) => ({ if: { properties: { kind: { const: 'well' } } }, then });

  it('asks for the answer once, in place of its own fields', async () => {
    const schema = group({ kind: text }, [], waiting(group({ depth: number, bore: number }, ['depth', 'bore'])));
    assert.deepEqual(await inForm(schema, {}), ['/kind required']);
    assert.deepEqual(await inForm({ ...schema, required: ['kind'] }, {}), ['/kind required']);
    assert.deepEqual(await failuresOf(schema, {}), ['/depth required', '/bore required']);
  });

  it('leaves the error of a field that is required anyway', async () => {
    const schema = group({ kind: text, depth: number }, ['depth'], waiting(group({ depth: { minimum: 1 } })));
    assert.deepEqual(await inForm(schema, {}), ['/depth required']);
  });
});

it('of a read-only field, the form drops only the error that it is absent', async () => {
  const schema = group({ id: { ...text, readOnly: true }, name: text }, ['id', 'name']);
  assert.deepEqual(await inForm(schema, {}), ['/name required']);
  assert.deepEqual(await inForm(schema, { id: 1, name: 'x' }), ['/id type']);
  assert.deepEqual(await failuresOf(schema, { name: 'x' }), ['/id required']);
});

it('only an optional "" is reported as a text to remove', async () => {
  const short = { ...text, minLength: 2 };
  const { errors } = await edit(group({ a: short, b: short, c: short }, ['c']), { a: '', b: 'x', c: '' });
  assert.deepEqual(
    errors.map(({ message }) => message === english('emptyText')),
    [true, false, false],
  );
});
