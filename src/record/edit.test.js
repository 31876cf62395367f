import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { exactOf } from '../../test/support/record.js';
import { valueAt } from '../source/path.ts';
import { stringify } from '../source/stringify.ts';
import { renamed, spliced, withValues } from './edit.ts';

const textOf = (value) => stringify({ value });

describe('withValues', () => {
  for (const [what, before, path, value, after] of [
    ['replaces the root', '1', [], '2.0', '2.0'],
    ['leaves null for a removed root', '1', [], undefined, 'null'],
    ['keeps the position of a key', '{"a":1,"b":2}', ['a'], '3', '{"a":3,"b":2}'],
    ['keeps digits and the order of keys', '{"b":1.0}', ['1'], '2.50', '{"b":1.0,"1":2.50}'],
    ['creates what is missing', '{}', ['a', 0, 'b'], '1', '{"a":[{"b":1}]}'],
    ['replaces a list where a key is set', '[1]', ['a'], '1', '{"a":1}'],
    ['replaces an object where a row is set', '{"a":1}', [0], '1', '[1]'],
    ['fills skipped rows with null', '[1]', [3], '4', '[1,null,null,4]'],
    ['removes a key', '{"a":{"b":1,"c":2}}', ['a', 'b'], undefined, '{"a":{"c":2}}'],
    ['does not remove a row', '[1,2]', [0], undefined, '[1,2]'],
    ['adds no rows for a removal', '[1]', [3], undefined, '[1]'],
    ['creates nothing for a removal', '{}', ['a', 'b'], undefined, '{}'],
    ['removes nothing inside a scalar', '{"a":1.0}', ['a', 'b'], undefined, '{"a":1.0}'],
    ['treats __proto__ as a key', '{}', ['__proto__', 'a'], '1', '{"__proto__":{"a":1}}'],
  ]) {
    it(what, () => {
      const root = exactOf(before);
      const result = withValues(root, [[path, value && exactOf(value)]]);
      assert.equal(stringify(result), after);
      assert.deepEqual(result.value, JSON.parse(after));
      assert.equal(stringify(root), before);
    });
  }

  it('applies changes in order, and shares what they do not touch', () => {
    const value = { a: {}, b: {} };
    const given = { x: 1 };
    const result = withValues({ value }, [
      [['a'], { value: given }],
      [['a', 'y'], { value: 2 }],
    ]).value;
    assert.deepEqual(result, { a: { x: 1, y: 2 }, b: {} });
    assert.equal(result.b, value.b);
    assert.deepEqual(given, { x: 1 });
  });

  it('sets any path of any value, and leaves the old value as it was', () => {
    const paths = fc.array(fc.constantFrom('a', 'length', '__proto__', 0, 2), { maxLength: 4 });
    const property = fc.property(fc.jsonValue(), paths, (value, path) => {
      const before = JSON.stringify(value);
      assert.equal(valueAt(withValues({ value }, [[path, { value: 'new' }]]).value, path), 'new');
      assert.equal(JSON.stringify(value), before);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('spliced', () => {
  it('replaces rows in a copy', () => {
    const rows = Object.freeze([1, 2, 3, 4]);
    assert.deepEqual(spliced(rows, 1, 2, [{ value: [5] }]), [1, [5], 4]);
    assert.deepEqual(spliced(undefined, 0, 0, [{ value: 1 }]), [1]);
    assert.deepEqual(spliced('text', 1, 0, []), []);
  });

  it('keeps the digits of old and new rows', () => {
    assert.equal(textOf(spliced(exactOf('[1.0,2.0,3.0,4.0]').value, 1, 2, [])), '[1.0,4.0]');
    assert.equal(textOf(spliced([1, 2], 1, 0, [exactOf('5.0'), exactOf('6')])), '[1,5.0,6,2]');
  });
});

describe('renamed', () => {
  it('keeps the position and the digits', () => {
    assert.equal(textOf(renamed(exactOf('{"a":1,"b":2.0,"c":3}').value, 'b', '7')), '{"a":1,"7":2.0,"c":3}');
  });

  it('gives an empty object for any other value', () => assert.deepEqual(renamed([1], '0', 'a'), {}));
});
