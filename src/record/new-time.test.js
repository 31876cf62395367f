import assert from 'node:assert/strict';
import { test } from 'node:test';
import { rootOf, text } from '../../test/support/record.js';
import { newTimeForm } from './new-time.ts';

const draft = (name) => ({ $schema: `http://json-schema.org/draft-${name}/schema#` });

for (const [keywords, form] of [
  [{ format: 'time' }, 'minutes'],
  [{ format: 'time', ...draft('04') }, 'minutes'],
  [{ format: 'time', ...draft('06') }, 'minutes'],
  [{ format: 'time', ...draft('07') }, 'zone'],
  [{ widget: 'time', ...draft('07') }, 'minutes'],
  [{ format: 'time', pattern: '^..:..:..$' }, 'seconds'],
  [{ format: 'time', pattern: '[Z+-]' }, 'zone'],
  [{ format: 'time', formatMaximum: '09:00' }, 'minutes'],
  [{ format: 'date-time', ...draft('04') }, 'zone'],
  [{ format: 'datetime-local', ...draft('07') }, 'minutes'],
]) {
  test(`a new time of ${JSON.stringify(keywords)} is stored up to its ${form}`, async () => {
    assert.equal(newTimeForm((await rootOf(text(keywords))).schema), form);
  });
}
