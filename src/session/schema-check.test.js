import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fakeTimers, sessionSchema } from '../../test/support/session.js';
import { set } from '../record/operations.ts';
import { RecordStore } from '../record/store.ts';
import { SchemaCheck } from './schema-check.ts';

const SHORT = { properties: { a: { type: 'string', maxLength: 1 } } };

async function started(schema, value, customErrors = () => []) {
  const prepared = await sessionSchema(schema);
  const store = new RecordStore(prepared.tree, prepared.compile, { value });
  const check = new SchemaCheck({ customErrors }, store, prepared, (key) => key);
  const timers = fakeTimers();
  const late = [];
  check.start(timers, () => late.push(check.errors.length));
  return { check, store, timers, late, keywords: () => check.errors?.map(({ keyword }) => keyword) };
}

const ofLength = (length) => ({ a: 'x'.repeat(length - '{"a":""}'.length) });

describe('the schema’s check', () => {
  it('validates a small record at once, and again after an edit', async () => {
    const { check, store, late, keywords } = await started(SHORT, ofLength(12_000));
    assert.deepEqual(keywords(), ['maxLength']);
    store.edit(['a'], set({ value: 'x' }));
    check.afterEdit();
    check.stop();
    assert.deepEqual([keywords(), late], [[], []]);
  });

  it('validates a large record after it is painted, unless it is stopped or finished', async () => {
    const { check, timers, late, keywords } = await started(SHORT, ofLength(12_001));
    check.afterEdit();
    assert.equal(keywords(), undefined);
    timers.advance(16);
    assert.deepEqual(late, [1]);

    const stopped = await started(SHORT, ofLength(12_001));
    stopped.check.stop();
    stopped.timers.advance(16);
    assert.equal(stopped.keywords(), undefined);
    stopped.check.finish();
    assert.deepEqual([stopped.keywords(), stopped.late], [['maxLength'], []]);
  });

  it('adds the errors of custom validators, and tells when new ones find others', async () => {
    let custom = [{ path: [], message: 'A', keyword: 'own' }];
    const { check, store, keywords } = await started(SHORT, { a: 'xx' }, () => custom ?? assert.fail('Broken'));
    assert.deepEqual([keywords(), check.validateOther(store.root).length], [['maxLength', 'own'], 2]);
    assert.equal(check.recheck(), false);
    custom = undefined;
    assert.deepEqual([check.recheck(), check.errors[1].message], [true, 'checkFailed']);
  });

  it('reports templates that depend on each other', async () => {
    const copyOf = (name) => ({ type: 'string', template: '{{v}}', watch: { v: name } });
    const { check } = await started({ properties: { a: copyOf('b'), b: copyOf('a') } }, {});
    const expected = { type: 'error', path: ['a'], message: 'templateCircle', keyword: 'template' };
    assert.deepEqual(
      check.errors.find(({ path }) => path[0] === 'a'),
      expected,
    );
  });
});
