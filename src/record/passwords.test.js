import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { group, list, rootOf, text } from '../../test/support/record.js';
import { hasPasswords, withoutPasswords, withPasswordsOf } from './passwords.ts';

const password = text({ format: 'password' });
const schema = group({
  name: text(),
  login: group({ key: password }),
  keys: list(password),
  rows: list(group({ key: password })),
});
const record = { name: 'n', login: { key: 'a' }, keys: ['b'], rows: [{ key: 'c', id: 1 }], extra: { key: 'd' } };

describe('passwords', () => {
  it('are marked by format, widget or options.format', async () => {
    const fields = { a: password, b: text({ widget: 'password' }), c: text({ options: { format: 'password' } }) };
    const root = await rootOf(group({ ...fields, d: text({ format: 'email' }) }), { a: '1', b: '2', c: '3', d: '4' });
    assert.equal(hasPasswords(root.schemaSet), true);
    assert.deepEqual(withoutPasswords(root).value, { d: '4' });
  });

  it('are removed at any depth, and a row keeps its position', async () => {
    const { value } = withoutPasswords(await rootOf(schema, record));
    assert.deepEqual(value, { name: 'n', login: {}, keys: [''], rows: [{ id: 1 }], extra: { key: 'd' } });
  });

  it('are removed also where their branch does not apply', async () => {
    const root = await rootOf(group({ a: text() }, { if: { required: ['b'] }, then: group({ a: password }) }), {
      a: 'x',
    });
    assert.deepEqual(withoutPasswords(root).value, {});
  });

  it('include writeOnly values, with all that is inside them', async () => {
    const hidden = group({ a: text() }, { writeOnly: true });
    const fields = {
      pin: text({ writeOnly: true }),
      open: text({ writeOnly: false }),
      login: hidden,
      rows: list(hidden),
    };
    const root = await rootOf(group(fields), { pin: '1', open: '2', login: { a: '3' }, rows: [{ a: '4' }, ['5']] });
    assert.deepEqual(withoutPasswords(root).value, { open: '2', rows: [{}, []] });
    assert.deepEqual(withoutPasswords(await rootOf(hidden, { a: '1' })).value, {});
  });

  it('do not replace one that the stored record holds', async () => {
    const stored = { login: { key: 'stored' } };
    assert.deepEqual(withPasswordsOf(await rootOf(schema, record), { value: stored }).value, stored);
  });

  it('leave a record alone whose schema has none', async () => {
    const root = await rootOf(group({ name: text() }), record);
    assert.equal(hasPasswords(root.schemaSet), false);
    assert.equal(withoutPasswords(root).value, record);
  });

  it('are put back outside lists only', async () => {
    const stored = { name: 'stored', keys: [''], rows: [{ id: 2 }] };
    const { value } = withPasswordsOf(await rootOf(schema, record), { value: stored });
    assert.deepEqual(value, { ...stored, login: { key: 'a' } });
  });
});
