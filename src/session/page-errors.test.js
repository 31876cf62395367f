import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { group, list, rootOf, text } from '../../test/support/record.js';
import { normalizeErrors, pathFrom } from './page-errors.ts';

const root = await rootOf(group({ 'a.b': text(), rows: list(text()) }), { rows: ['x'] });
const error = (path, message, more) => ({ type: 'customValidation', path, message, ...more });

describe('a path from a page', () => {
  it('may be steps, a pointer or dotted text', () => {
    const paths = [['a', 0], '', '/a/b~1c', 'a.b', 'root.a.c', 'a.root.c'].map((path) => pathFrom(path, root));
    assert.deepEqual(paths, [['a', 0], [], ['a', 'b/c'], ['a.b'], ['a', 'c'], ['a', 'root', 'c']]);
    assert.deepEqual(pathFrom('a.b', undefined), ['a', 'b']);
  });
});

describe('errors from a page', () => {
  it('get a type, a text and a path whose rows are numbers', () => {
    const given = ['Whole', { message: 5 }, { path: '/rows/0', message: 'Row', type: 'error', keyword: 'k' }];
    const row = error(['rows', 0], 'Row', { type: 'error', keyword: 'k' });
    assert.deepEqual(normalizeErrors(given, root), [error([], 'Whole'), error([], '5'), row]);
    assert.deepEqual(normalizeErrors([{ path: '/rows/0', message: 'm' }], undefined), [error(['rows', '0'], 'm')]);
    assert.deepEqual(normalizeErrors(null, root), []);
  });

  it('may be a reply of Liform, or a list under `errors`, and nothing else', () => {
    const errors = { errors: ['Whole'], children: { rows: { children: [{ errors: ['Row'] }] } } };
    assert.deepEqual(normalizeErrors({ errors }, root), [error([], 'Whole'), error(['rows', 0], 'Row')]);
    assert.deepEqual(normalizeErrors({ errors: ['Whole'] }, root), [error([], 'Whole')]);
    assert.throws(() => normalizeErrors({ errors: 'Whole' }, root), { name: 'TypeError', message: /must be a list/ });
  });
});
