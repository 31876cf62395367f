import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { group, list, text } from '../../../test/support/record.js';
import { sessionSchema } from '../../../test/support/session.js';
import { clear, set } from '../../record/operations.ts';
import { moveRow } from '../../record/row-operations.ts';
import { RecordStore } from '../../record/store.ts';
import { needsReview } from './needs-review.ts';
import { keepPaired, pickHit, removeDoubted, retype } from './operations.ts';
import { pairingOf } from './pairings.ts';
import { applyChanges, linesOf, proposeChanges } from './review.ts';

const FUNDER = group({ name: text(), id: text(), country: text(), scheme: text(), ids: list(group({ v: text() })) });
const SCHEMA = group({
  funder: FUNDER,
  rows: list(FUNDER),
  doi: text(),
  title: text(),
  year: { type: 'integer', default: 2000 },
  press: text(),
  creators: list(group({ name: text() })),
});
const HINT = { fill: { id: 'id', country: 'country', scheme: { value: 'ROR' } } };
const A = { id: 'a', label: 'A', country: 'Country A' };
const B = { id: 'b', label: 'B' };
const WITH_A = { name: 'A', id: 'a', country: 'Country A', scheme: 'ROR' };
const NAME = ['funder', 'name'];

const { tree, compile } = await sessionSchema(SCHEMA);

function open(value) {
  const store = new RecordStore(tree, compile, value && { value });
  return Object.assign(store, {
    pick: (hit, path = NAME, hint = HINT) => store.edit(path, pickHit(hit, hint)),
    type: (typed, path = NAME) => store.edit(path, retype(typed ? { value: typed } : undefined, HINT)),
    keys: (kind) => pairingOf(store.state, store.root.at(NAME))[kind].map(({ key }) => key),
  });
}

describe('a pick', () => {
  it('is one step, and leaves nothing of the previous pick', () => {
    const store = open({});
    store.pick(A);
    store.pick(B);
    assert.deepEqual(store.value.funder, { name: 'B', id: 'b', scheme: 'ROR' });
    store.undo();
    assert.deepEqual(store.value.funder, WITH_A);
    store.undo();
    assert.deepEqual(store.value, {});
  });

  it('doubts a stored value that the hit lacks', () => {
    const store = open({ funder: WITH_A });
    store.pick(B);
    assert.deepEqual(store.keys('doubted'), ['country']);
  });

  it('takes out the row that the previous pick added', () => {
    const store = open({});
    const hint = { fill: { 'ids/0/v': 'country' } };
    store.pick(A, NAME, hint);
    assert.deepEqual(store.value.funder.ids, [{ v: 'Country A' }]);
    store.pick(B, NAME, hint);
    assert.deepEqual(store.value.funder, { name: 'B' });
  });

  it('is reviewed if it would replace a list of the person’s', () => {
    const asks = ({ state, root }) =>
      needsReview(state, root.at(NAME), { fill: { ids: { from: 'id', fill: { v: 'name' } } } }, A);
    assert.equal(asks(open({ funder: { ids: [{ v: 'mine' }] } })), true);
    assert.equal(asks(open({ funder: { ids: [{}] } })), false);
  });
});

describe('a changed name', () => {
  it('loses what came with it, which returns with the name, by undo or on request', () => {
    for (const restore of [(s) => s.type('A'), (s) => s.undo(), (s) => s.edit(NAME, keepPaired)]) {
      const store = open({});
      store.pick(A);
      store.type('Ax');
      assert.deepEqual(store.value.funder, { name: 'Ax' });
      assert.deepEqual(store.keys('removed'), ['id', 'country', 'scheme']);
      restore(store);
      assert.deepEqual({ ...store.value.funder, name: 'A' }, WITH_A);
      assert.deepEqual(store.keys('removed'), []);
      store.type('');
      assert.deepEqual(store.value, {});
    }
  });

  it('keeps an identifier that the person typed, before or after the pick', () => {
    const store = open({});
    store.edit(['funder', 'id'], set({ value: 'a' }));
    store.pick(A);
    store.edit(['funder', 'country'], set({ value: 'Mine' }));
    store.type('Ax');
    assert.deepEqual(store.value.funder, { id: 'a', name: 'Ax', country: 'Mine' });
  });

  it('does not put back over what the person has typed since', () => {
    const store = open({});
    store.pick(A);
    store.type('Ax');
    store.edit(['funder', 'id'], set({ value: 'mine' }));
    store.type('A');
    assert.equal(store.value.funder.id, 'mine');
  });

  it('doubts a stored identifier until that is kept, removed or edited', () => {
    for (const [path, answer, id] of [
      [NAME, keepPaired, 'a'],
      [NAME, removeDoubted, undefined],
      [['funder', 'id'], clear, undefined],
    ]) {
      const store = open({ funder: WITH_A });
      store.type('Ax');
      store.type('Axy');
      assert.deepEqual(store.keys('doubted'), ['id', 'scheme']);
      store.edit(path, answer);
      assert.equal(store.value.funder.id, id);
      assert.equal(store.keys('doubted').includes('id'), false);
    }
  });

  it('is known after its row has moved', () => {
    const store = open({ rows: [{}, { name: 'Stored', id: 's' }] });
    store.pick(A, ['rows', 0, 'name']);
    store.edit(['rows'], moveRow(0, 1));
    store.type('x', ['rows', 0, 'name']);
    store.type('y', ['rows', 1, 'name']);
    assert.deepEqual(store.value.rows, [{ name: 'x', id: 's' }, { name: 'y' }]);
  });

  it('never stands beside another pick’s identifier, whatever is picked, typed, undone and redone', () => {
    const step = fc.constantFrom(A, B, 'A', 'B', 'x', '', 'undo', 'redo');
    const holds = (steps) => {
      const store = open({});
      for (const next of steps) {
        if (typeof next === 'object') store.pick(next);
        else if (next.length > 1) store[next]();
        else store.type(next);
        const { name, id, country } = store.value.funder ?? {};
        if (id) assert.equal(name, id.toUpperCase());
        if (country) assert.equal(name, 'A');
      }
    };
    fc.assert(fc.property(fc.array(step, { maxLength: 15 }), holds), { seed: 14, numRuns: 200 });
  });
});

describe('a review', () => {
  const hint = { service: 'doi', fill: { title: 'label', year: 'year', press: 'press', creators: 'authors' } };
  const FIRST = { id: '1', label: 'First', year: 2020, press: 'P', authors: [{ name: 'One' }, { name: 'Two' }] };
  const SECOND = { id: '2', label: 'Second', year: 2020, authors: [{ name: 'Three' }] };
  const propose = (store, hit) => proposeChanges(store.state, store.root.child('doi'), hint, hit);
  const summary = (changes) => changes.map(({ key, replacesEntry }) => (replacesEntry ? `${key}!` : key));

  it('marks what the person entered, but no default and no empty row', () => {
    const store = open();
    store.edit(['title'], set({ value: 'Mine' }));
    store.edit(['creators'], set({ value: [{}] }));
    assert.deepEqual(summary(propose(store, FIRST)), ['title!', 'year', 'press', 'creators']);
  });

  it('is one step, and a second work takes the place of the first', () => {
    const store = open({ doi: '1' });
    store.edit([], applyChanges(['doi'], propose(store, FIRST)));
    const first = store.value;
    store.edit(['doi'], retype({ value: '2' }, hint));
    assert.deepEqual(store.value, { ...first, doi: '2' });
    const changes = propose(store, SECOND);
    assert.deepEqual(summary(changes), ['title', 'creators', 'press']);
    store.edit([], applyChanges(['doi'], changes));
    assert.deepEqual(store.value, { doi: '2', title: 'Second', year: 2020, creators: [{ name: 'Three' }] });
    store.undo();
    assert.deepEqual(store.value, { ...first, doi: '2' });
  });

  it('shows a row on each line', () => {
    assert.deepEqual(linesOf([{ name: 'G F', given: 'G', at: ['X'] }, 0]), ['G F · X', '0']);
  });
});
