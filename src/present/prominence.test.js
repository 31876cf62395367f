import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { group, list, rootOf, rootsOf, text } from '../../test/support/record.js';
import { byProminence, isBulky, isIdle, isInLargeMap, waitingKeys } from './prominence.ts';

const names = (count) => Array.from({ length: count }, (_, index) => `f${index}`);
const texts = (count) => Object.fromEntries(names(count).map((name) => [name, text()]));
const orderOf = (root, supplied = []) => byProminence(root, [...root.schema.keys], { root, supplied });

describe('byProminence', () => {
  it('puts required fields first, then filled, optional and fixed ones, and plain values before sections', async () => {
    const schema = group(
      {
        context: group({ a: { const: 1 } }),
        extras: list(text()),
        note: text(),
        site: group({ name: text() }),
        year: text(),
        authors: list(text(), { minItems: 1 }),
        title: text(),
      },
      { required: ['context', 'authors', 'title'] },
    );
    const root = await rootOf(schema, { context: { a: 1 }, site: { name: 'x' }, year: '2020', authors: [] });
    assert.deepEqual(orderOf(root), ['title', 'authors', 'year', 'site', 'note', 'extras', 'context']);
  });

  it('puts last what the server gives, and a required field that is valid while empty after the filled ones', async () => {
    const properties = { id: text({ readOnly: true }), note: text(), tags: list(text()), year: text(), title: text() };
    const root = await rootOf(group(properties, { required: ['id', 'tags', 'title'] }), { tags: [], year: '2020' });
    assert.deepEqual(orderOf(root), ['title', 'year', 'tags', 'note', 'id']);
  });

  it('does not take a supplied default for an answer', async () => {
    const rootFor = await rootsOf(group({ a: text(), b: text({ default: 'x' }) }));
    assert.deepEqual(orderOf(rootFor({ b: 'x' })), ['b', 'a']);
    assert.deepEqual(orderOf(rootFor({ b: 'x' }), ['/b']), ['a', 'b']);
  });

  it('leaves in place a field with an order of its own, and those of a small nested group', async () => {
    const root = await rootOf(group({ a: text(), b: text(), c: text({ propertyOrder: 1 }) }, { required: ['b'] }), {});
    assert.deepEqual(orderOf(root), ['c', 'b', 'a']);
    const nested = await rootOf(group({ span: group({ from: text(), to: text() }) }), { span: { to: 'x' } });
    assert.deepEqual(orderOf(nested.child('span')), ['from', 'to']);
  });

  it('loses no key, and lets no required or filled field wait', async () => {
    const rootFor = await rootsOf(group(texts(300), { required: ['f250'] }));
    const check = (filled) => {
      const root = rootFor(Object.fromEntries(filled.map((name) => [name, 'x'])));
      const order = orderOf(root);
      assert.deepEqual([order[0], order.toSorted()], ['f250', names(300).sort()]);
      assert.ok(waitingKeys(root).every((key) => key !== 'f250' && !filled.includes(key)));
    };
    fc.assert(fc.property(fc.subarray(names(300)), check), { seed: 1, numRuns: 20 });
  });
});

describe('waitingKeys', () => {
  it('leaves a screenful in a group that would look empty, and no few fields behind a search', async () => {
    assert.deepEqual(waitingKeys(await rootOf(group(texts(1000)), {})), names(1000).slice(30));
    assert.deepEqual(waitingKeys(await rootOf(group(texts(60)), {})), []);
    assert.equal(waitingKeys(await rootOf(group(texts(100), { required: names(5) }), {})).length, 95);
  });

  it('keeps in sight the fields of which one is needed, and those that depend on another', async () => {
    const last = text({ options: { dependencies: { f0: 'x' } } });
    const schema = group({ ...texts(100), last }, { anyOf: [{ required: ['f98'] }, { required: ['f99'] }] });
    assert.equal(waitingKeys(await rootOf(schema, {})).at(-1), 'f97');
  });
});

describe('isIdle', () => {
  const schema = group(
    {
      context: group({ a: { const: 1 } }, { required: ['a'] }),
      site: group({ name: text(), wet: { type: 'boolean' } }),
    },
    { required: ['context'] },
  );
  const isIdleIn = async (value, key) => {
    const root = await rootOf(schema, value);
    return isIdle(root.child(key), { root, supplied: [] });
  };

  it('holds for an empty group, and not for one with an answer, be it no', async () => {
    const values = [{}, { site: { name: '' } }, { site: { name: 'x' } }, { site: { wet: false } }];
    assert.deepEqual(await Promise.all(values.map((value) => isIdleIn(value, 'site'))), [true, true, false, false]);
  });

  it('holds for a required group of fixed values, unless it has an error', async () => {
    const values = [{ context: { a: 1 } }, { context: { a: 2 } }, { context: {} }, {}];
    assert.deepEqual(await Promise.all(values.map((value) => isIdleIn(value, 'context'))), [true, false, false, false]);
  });
});

describe('isBulky', () => {
  it('holds for a big part of a large record, unless it is the main one', async () => {
    const rootFor = await rootsOf(group({ part: {}, title: group(texts(4)) }));
    const filled = (count) => Object.fromEntries(names(count).map((key) => [key, 'x']));
    const isBulkyBeside = (part, others) => isBulky(rootFor({ part, ...filled(others) }).child('part'));
    assert.deepEqual([isBulkyBeside(filled(50), 200), isBulkyBeside([filled(12)], 200)], [true, true]);
    assert.deepEqual([isBulkyBeside(filled(20), 200), isBulkyBeside(filled(50), 60)], [false, false]);
    assert.equal(isBulkyBeside(filled(200), 10), false);
    const root = rootFor({ title: filled(1), unknown: filled(12), ...filled(200) });
    assert.deepEqual([isBulky(root.child('title')), isBulky(root.child('unknown'))], [true, true]);
  });
});

describe('isInLargeMap', () => {
  it('needs several entries with many fields between them', async () => {
    const rootFor = await rootsOf({ type: 'object', additionalProperties: group(texts(10)) });
    const isLarge = (count) =>
      isInLargeMap(rootFor(Object.fromEntries(names(count).map((key) => [key, {}]))).child('f0'));
    assert.deepEqual([1, 2, 3, 50].map(isLarge), [false, false, true, true]);
  });
});
