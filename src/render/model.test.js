import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { renderOne } from '../../test/support/render.js';

describe('resolve', () => {
  const options = { resolve: true, refs: { 'units.json': { symbol: 'm', base: { $ref: '#' } } } };

  it('marks each resolved object, and cuts a cycle', async () => {
    const record = {
      a: { $ref: '#/defs/Node', note: 'own' },
      unit: { $ref: 'units.json' },
      defs: { Node: { type: 'node', next: { $ref: '#/defs/Node' } } },
    };
    const marks = { 'x-fromRef': '#/defs/Node', 'x-refName': 'Node' };
    assert.deepEqual(JSON.parse(await renderOne('{{json a}}', record, options)), {
      type: 'node',
      next: { type: 'node', ...marks, $ref: '#/defs/Node' },
      note: 'own',
      ...marks,
    });
    assert.equal(await renderOne('{{unit.x-refName}} {{unit.base.symbol}}', record, options), 'units m');
  });

  it('is not hung by references that only lead to each other, or that multiply', async () => {
    assert.equal(await renderOne('{{a.x-refName}}', { a: { $ref: '#/b' }, b: { $ref: '#/a' } }, options), 'b');
    const levels = Object.fromEntries(
      Array.from({ length: 50 }, (_, level) => [
        `d${level}`,
        { l: { $ref: `#/d${(level + 1) % 50}` }, r: { $ref: `#/d${(level + 1) % 50}` } },
      ]),
    );
    assert.equal(await renderOne('{{d0.l.r.x-refName}}', levels, options), 'd2');
    await assert.rejects(renderOne('{{json d0}}', levels, options), /expand to more than/);
  });

  it('counts lists and long texts towards the limit', async () => {
    const doubling = (last) => {
      const next = (level) => ({ $ref: `#/d${level + 1}` });
      const levels = Array.from({ length: 30 }, (_, level) => [`d${level}`, [next(level), next(level)]]);
      return { ...Object.fromEntries(levels), d30: last };
    };
    for (const last of [1, 'x'.repeat(100_000)]) {
      await assert.rejects(renderOne('{{json d0}}', doubling(last), options), /expand to more than/);
    }
  });

  it('names a broken reference', () =>
    assert.rejects(renderOne('', { a: [{ $ref: '#/gone' }] }, options), /"#\/gone" at #\/a\/0/));
});
