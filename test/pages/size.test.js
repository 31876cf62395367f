import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { assertWithinBudget } from '../support/size-budget.js';

const GROUNDWATER = readFileSync(new URL('../../schemas/groundwater.json', import.meta.url), 'utf8');

/** A form with an email field is not plain, and is painted only once both halves of the script are there. */
const withoutEmail = (key, value) => (key === 'format' && value === 'email' ? undefined : value);

test('a plain form stays within both size budgets', (t) =>
  assertWithinBudget(t, JSON.stringify(JSON.parse(GROUNDWATER), withoutEmail), ['grid', 'rows']));
