import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { fromPointer, isChildPath, samePath, startsWith, toPointer, valueAt } from './path.ts';

describe('paths', () => {
  it('go to a JSON Pointer and back', () => {
    assert.equal(toPointer(['a/b', 0, '~1', '']), '/a~1b/0/~01/');
    const paths = fc.array(fc.string({ unit: fc.constantFrom('~', '/', '0', '1') }));
    const property = fc.property(paths, (path) => assert.deepEqual(fromPointer(toPointer(path)), path));
    fc.assert(property, { seed: 1 });
  });

  it('reach only the members of a value itself', () => {
    const values = [['a', 0], ['a', 'length'], ['constructor'], ['a', 0, 0]].map((path) => valueAt({ a: ['x'] }, path));
    assert.deepEqual(values, ['x', undefined, undefined, undefined]);
  });

  it('are compared step by step', () => {
    assert.deepEqual([startsWith(['a', 0], ['a']), startsWith(['a'], ['a', 0])], [true, false]);
    assert.deepEqual([samePath([0], [0]), samePath([0], ['0']), samePath([0, 1], [0])], [true, false, false]);
    assert.deepEqual([isChildPath(['a', 0], ['a'], 0), isChildPath(['b', 0], ['a'], 0)], [true, false]);
  });
});
