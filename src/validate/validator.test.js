import assert from 'node:assert/strict';
import { it } from 'node:test';
import { prepare, validatorFor } from '../../test/support/unit.js';
import { Validator } from './validator.ts';

it('gives nothing when the deadline has passed, and the errors when there is time', async () => {
  const validator = await validatorFor({ minimum: 1 });
  const root = validator.rootOf({ value: 0 });
  assert.equal(validator.validateUntil(root, -1), undefined);
  assert.equal(validator.validateUntil(root, performance.now() + 60_000).length, 1);
});

it('words errors in the given language', async () => {
  const validator = new Validator(await prepare({ minimum: 1 }), (key, { limit }) => `${key} ${limit}`);
  assert.equal(validator.validate(validator.rootOf({ value: 0 }))[0].message, 'minimum 1');
});

it('turns an exception into an error of the whole record', async () => {
  const error = new Error('Unreadable.');
  const validator = await validatorFor({ properties: { a: {} } });
  const root = validator.rootOf({
    value: {
      get a() {
        throw error;
      },
    },
  });
  assert.deepEqual(validator.validate(root), [
    { type: 'error', path: [], message: 'The record could not be checked: Unreadable.', error },
  ]);
});
