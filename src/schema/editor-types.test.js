import assert from 'node:assert/strict';
import { test } from 'node:test';
import { prepareSchema } from '../validate/prepare.ts';

const FORM = { lenient: true, discriminators: true };
const group = (properties, more) => ({ type: 'object', properties, ...more });

for (const valueless of [{ type: 'info' }, { type: 'button' }, { format: 'info' }, { options: { format: 'button' } }]) {
  const schemas = {
    'a list': group({ a: valueless }, { required: ['a'] }),
    'draft-03': group({ a: { ...valueless, required: true } }),
    'a reference': group({ a: { $ref: '#/definitions/a' } }, { required: ['a'], definitions: { a: valueless } }),
    'a condition': group({ a: valueless }, { if: {}, then: { required: ['a'] } }),
    'an allOf': { allOf: [group({ a: valueless }), { required: ['a'] }] },
  };
  for (const [how, schema] of Object.entries(schemas)) {
    test(`${JSON.stringify(valueless)}, required by ${how}, is required by the standard and not by the form`, async () => {
      const form = await prepareSchema(schema, FORM);
      assert.equal(form.tree.root.fits({}), true);
      assert.deepEqual(form.warnings, []);
      assert.equal((await prepareSchema(schema, { lenient: true })).tree.root.fits({}), false);
    });
  }
}

test('required_by_default asks for no note, button or null', async () => {
  const schema = group({ a: { type: 'info' }, b: { format: 'button' }, c: { type: 'null' }, d: { type: 'string' } });
  const { tree } = await prepareSchema(schema, { ...FORM, policy: { required_by_default: true } });
  assert.deepEqual([...tree.root.resolve({}).required], ['d']);
});

test('a key stays required in a branch where it is a real field', async () => {
  const branch = (a) => group({ a }, { required: ['a'] });
  const { tree } = await prepareSchema({ oneOf: [branch({ format: 'info' }), branch({ type: 'number' })] }, FORM);
  assert.equal(tree.root.fits({}), true);
});

test('the type "signature" is a text', async () => {
  const { tree } = await prepareSchema({ type: 'signature' }, FORM);
  assert.equal(tree.root.resolve(undefined).format, 'signature');
  assert.equal(tree.root.fits(5), false);
});
