import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { shiftWithin } from '../record/path-map.ts';
import { ShownErrors } from './shown-errors.ts';

const missing = (...path) => ({ type: 'validation', keyword: 'required', path, message: 'Missing' });
const unfinished = { type: 'error', path: ['day'], message: 'Unfinished' };

function listed(shown, errors, options = {}) {
  shown.update(errors, { wrong: 1 }, { listsAll: false, isComplete: true, alwaysShown: [], ...options });
  return shown.listed;
}

describe('ShownErrors', () => {
  it('holds back a missing value of a new record until its field is left', () => {
    const shown = new ShownErrors(false);
    const errors = [missing('a'), missing('b')];
    assert.deepEqual(listed(shown, errors), []);
    shown.noteLeft(['b']);
    assert.deepEqual(listed(shown, errors), [errors[1]]);
    shown.showAll();
    assert.deepEqual(listed(shown, errors), errors);
  });

  it('shows at once a wrong value, a failed check and an error of the server', () => {
    const errors = [missing('wrong'), { ...unfinished, keyword: 'template' }, missing('server')];
    assert.deepEqual(listed(new ShownErrors(false), errors, { alwaysShown: [errors[2]] }), errors);
  });

  it('shows what a given record lacks, but not what later edits make it lack', () => {
    const shown = new ShownErrors(true);
    listed(shown, [missing('a')]);
    assert.deepEqual(listed(shown, [missing('a'), missing('b')]), [missing('a')]);
  });

  it('remembers a visit to a row that moves, and finds errors below a pointer', () => {
    const shown = new ShownErrors(false);
    shown.noteLeft(['rows', 1, 'a']);
    shown.noteEdit(
      ['rows'],
      false,
      shiftWithin(['rows'], (index) => 1 - index),
    );
    listed(shown, [missing('rows', 0, 'a'), missing('rows', 1, 'a')]);
    assert.deepEqual([shown.at('/rows'), shown.at('/rows', true)], [[], [missing('rows', 0, 'a')]]);
  });

  it('does not call input unfinished while it is typed, until a submit is blocked', () => {
    const shown = new ShownErrors(false);
    shown.showAll();
    shown.noteEdit(['day'], true, undefined);
    assert.deepEqual([listed(shown, [unfinished]), shown.at('/day')], [[], []]);
    shown.showAll();
    assert.deepEqual(listed(shown, [unfinished]), [unfinished]);
    shown.noteEdit(['day'], true, undefined);
    assert.deepEqual(listed(shown, [unfinished]), [unfinished]);
  });
});
