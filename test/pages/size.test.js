import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { assertWithinBudget } from '../support/size-budget.js';

test('the groundwater form stays within the size budget', (t) =>
  assertWithinBudget(t, readFileSync(new URL('../../schemas/groundwater.json', import.meta.url), 'utf8'), [
    'grid',
    'rows',
  ]));
