import assert from 'node:assert/strict';
import { test } from 'node:test';
import { secondsOfText, textOfSeconds } from './epoch.ts';

// West of Greenwich, where midnight in UTC is on the day before.
process.env.TZ = 'America/New_York';

const CASES = [
  ['date', '1970-01-01', 0],
  ['date', '1969-12-31', -86_400],
  ['date', '2024-03-05', 1_709_596_800],
  ['time', '10:30', 55_800],
  ['datetime-local', '2024-03-05T10:30:07', 1_709_652_607],
];

for (const [kind, text, seconds] of CASES) {
  test(`the ${kind} ${text} is ${seconds}, both ways`, () => {
    assert.equal(secondsOfText(text, kind), seconds);
    assert.equal(textOfSeconds(seconds, kind), text);
  });
}

test("a date that is no midnight in UTC is on the reader's day", () => {
  assert.equal(textOfSeconds(1_709_596_801, 'date'), '2024-03-04');
});

test('milliseconds, fractions and texts are no dates', () => {
  for (const value of [1_709_596_800_000, 1e30, 1.5, '5', null]) assert.equal(textOfSeconds(value, 'date'), undefined);
});
