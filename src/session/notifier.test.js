import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Notifier } from './notifier.ts';

function listened() {
  const notifier = new Notifier();
  const sent = [];
  notifier.subscribe((change) => sent.push(change));
  return { notifier, sent };
}

describe('a notifier', () => {
  it('sends a note at once, to each listener in order', () => {
    const { notifier, sent } = listened();
    notifier.subscribe(() => sent.push('second'));
    notifier.note({ edited: true });
    notifier.note();
    assert.deepEqual(sent, [{ edited: true, thrown: [] }, 'second', { thrown: [] }, 'second']);
  });

  it('sends nested batches as one change, and an empty one not at all', () => {
    const { notifier, sent } = listened();
    notifier.batch(() => {});
    notifier.batch(() => {
      notifier.batch(() => notifier.note({ edited: true, thrown: ['a'] }));
      notifier.note({ validated: true, thrown: ['b'] });
      assert.deepEqual(sent, []);
    });
    assert.deepEqual(sent, [{ edited: true, validated: true, thrown: ['a', 'b'] }]);
  });

  it('works on after an action has thrown', () => {
    const { notifier, sent } = listened();
    assert.throws(() => notifier.batch(() => assert.fail('Broken')), /Broken/);
    notifier.note();
    assert.deepEqual(sent, [{ thrown: [] }]);
  });
});
