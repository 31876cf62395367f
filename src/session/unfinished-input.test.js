import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { group, list, text } from '../../test/support/record.js';
import { openSession } from '../../test/support/session.js';
import { set } from '../record/operations.ts';

const date = text({ format: 'date' });
const schema = group({
  name: text(),
  day: date,
  locked: group({ day: date }, { readOnly: true }),
  rows: list(date),
  pair: list([date, date]),
  map: group({ known: text() }, { additionalProperties: text() }),
  closed: group({ known: text() }, { additionalProperties: false }),
});
const record = { rows: ['2020-01-01'], map: { known: 'x', free: 'x' }, closed: { free: 'x' } };
const unfinishedPaths = ({ errors }) => errors.all.filter(({ type }) => type === 'error').map(({ path }) => path);

describe('after an edit elsewhere, unfinished input', () => {
  for (const [kind, path, stillBlocks] of [
    ['date', ['day'], true],
    ['date', ['name'], false],
    ['date', ['locked', 'day'], false],
    ['date', ['rows', 0], true],
    ['date', ['rows', 1], false],
    ['date', ['pair', 1], true],
    ['paste', ['rows'], true],
    ['newKey', ['map'], true],
    ['newKey', ['closed'], false],
    ['newKey', ['name'], false],
    ['rename', ['map', 'free'], true],
    ['rename', ['map', 'known'], false],
    ['rename', ['closed', 'free'], false],
  ]) {
    it(`${kind} at ${path.join('/')} ${stillBlocks ? 'blocks the submit' : 'ends, as it has no input'}`, async () => {
      const { session } = await openSession(schema, record);
      session.errors.setUnfinished(kind, path);
      session.edit(['closed', 'known'], set({ value: 'x' }));
      assert.deepEqual(unfinishedPaths(session), stillBlocks ? [path] : []);
    });
  }
});

it('half a date stands in for the other errors of its field, and shows none while it is typed', async () => {
  const { session, timers } = await openSession(group({ day: date }, { required: ['day'] }));
  session.errors.setUnfinished('date', ['day']);
  timers.advance(1000);
  assert.deepEqual([session.errors.all.map(({ type }) => type), session.errors.shown.listed], [['error'], []]);
  session.errors.endUnfinished('date', ['day']);
  assert.equal(session.errors.first.keyword, 'required');
});

it('undo takes back half a date and redraws, but a paste that is loading is no step', async () => {
  const { session, sent } = await openSession(schema, {});
  session.errors.setUnfinished('date', ['day']);
  sent();
  assert.deepEqual([session.undo(), sent()], [['day'], [{ errorsShown: true, validated: true, redraw: 'all' }]]);
  session.errors.setUnfinished('paste', ['rows']);
  assert.deepEqual([session.canUndo, session.undo(), unfinishedPaths(session)], [false, undefined, [['rows']]]);
});
