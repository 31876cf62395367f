import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { failuresOf, prepare } from '../../test/support/unit.js';
import { OUT_OF_TIME } from './evaluator.ts';

function itFails(rows, draft = '2020-12') {
  for (const [schema, value, failures] of rows) {
    it(`${draft}: ${JSON.stringify(schema)} with ${JSON.stringify(value)}`, async () => {
      assert.deepEqual(await failuresOf(schema, value, { draft }), failures);
    });
  }
}

const has = (key, value) => ({ properties: { [key]: { const: value } }, required: [key] });

describe('subschemas', () => {
  const conditional = { if: has('a', 1), then: { required: ['b'] }, else: { required: ['c'] } };
  const counted = { contains: { const: 1 }, minContains: 2, maxContains: 3 };
  itFails([
    [true, 1, []],
    [false, 1, ['not']],
    [conditional, { a: 1 }, ['/b required']],
    [conditional, { a: 2 }, ['/c required']],
    [{ required: ['constructor'] }, {}, ['/constructor required']],
    [{ dependentRequired: { constructor: ['a'], 0: ['a'] } }, {}, []],
    [{ dependentSchemas: { 0: false } }, [1], []],
    [
      { properties: { a: false }, additionalProperties: false },
      { a: 1, b: 1 },
      ['/a properties', '/b additionalProperties'],
    ],
    [{ prefixItems: [{}], items: false }, [1, 2], ['/1 items']],
    [counted, [1, 0], ['contains']],
    [counted, [1, 1], []],
    [counted, [1, 1, 1], []],
    [counted, [1, 1, 1, 1], ['maxContains']],
    [{ items: { contains: { const: 1 } } }, [[1], []], ['/1 contains']],
  ]);
  itFails(
    [
      [counted, [1], []],
      [{ items: [{}], additionalItems: false }, [1, 2], ['/1 additionalItems']],
    ],
    '07',
  );
});

// Ajv gets most of these wrong, so the comparison with it leaves them out.
describe('unevaluatedProperties', () => {
  const closed = (schema) => ({ ...schema, unevaluatedProperties: false });
  const conditional = closed({ if: has('a', 1), then: { properties: { b: {} } }, else: { properties: { c: {} } } });
  const union = closed({
    anyOf: [has('a', 1), has('b', 1), { patternProperties: { '^c': { const: 1 } }, required: ['c'] }],
  });
  itFails([
    [conditional, { a: 1, b: 1 }, []],
    [conditional, { a: 1, c: 1 }, ['/c unevaluatedProperties']],
    [conditional, { a: 2, c: 1 }, ['/a unevaluatedProperties']],
    [closed({ if: has('a', 1) }), { a: 1 }, []],
    [union, { a: 1, b: 1, c: 1 }, []],
    [union, { a: 1, b: 2 }, ['/b unevaluatedProperties']],
    [union, { a: 1, c: 2 }, ['/c unevaluatedProperties']],
    [closed({ anyOf: [has('a', 1)] }), { a: 2 }, ['/a const']],
    [closed({ dependentSchemas: { a: { properties: { a: {} } } } }), { a: 1 }, []],
    [closed({ allOf: [{ unevaluatedProperties: true }] }), { a: 1 }, []],
    [closed({ allOf: [{ unevaluatedItems: true }], contains: {} }), { a: 1 }, ['/a unevaluatedProperties']],
    [{ unevaluatedProperties: { type: 'string' } }, { a: 'x', b: 1 }, ['/b type']],
  ]);
  itFails([[closed({}), { a: 1 }, []]], '07');
});

describe('unevaluatedItems', () => {
  const closed = (schema) => ({ ...schema, unevaluatedItems: false });
  const union = closed({ anyOf: [{ prefixItems: [{}] }, { prefixItems: [{}, { const: 2 }] }] });
  itFails([
    [closed({ contains: { const: 1 } }), [1, 2, 1], ['/1 unevaluatedItems']],
    [union, [1, 2], []],
    [union, [1, 3], ['/1 unevaluatedItems']],
    [closed({ if: { prefixItems: [{ const: 1 }] } }), [1], []],
    [closed({ if: { prefixItems: [{ const: 1 }] } }), [2], ['/0 unevaluatedItems']],
    [closed({ allOf: [{ unevaluatedItems: true }] }), [1], []],
    [{ unevaluatedItems: { type: 'string' } }, ['x', 1], ['/1 type']],
  ]);
  itFails([[closed({ contains: { const: 1 } }), [1], ['/0 unevaluatedItems']]], '2019-09');
});

describe('the cache', () => {
  async function rowsEvaluator() {
    const { evaluator, tree } = await prepare({ items: { properties: { a: { minimum: 1 } } } });
    return (record, deadline) => evaluator.evaluateRecord(tree.root.nodes[0], record, deadline);
  }

  it('does not read an unchanged row again, valid or not', async () => {
    const evaluate = await rowsEvaluator();
    let reads = 0;
    const counting = (a) => ({
      get a() {
        reads += 1;
        return a;
      },
    });
    const rows = [counting(0), counting(1)];
    evaluate(rows);
    assert.equal(reads, 2);
    const { members } = evaluate([{ a: 0 }, ...rows]);
    assert.equal(reads, 2);
    assert.deepEqual(
      members.map(([index]) => index),
      [0, 1],
    );
  });

  it('shares one evaluation among equal scalars in a row', async () => {
    const { evaluator, tree } = await prepare({ items: { minimum: 1 } });
    const { members } = evaluator.evaluateRecord(tree.root.nodes[0], [0, 0, 1]);
    assert.equal(members.length, 2);
    assert.equal(members[0][1], members[1][1]);
  });

  it('stops at the deadline, and gets further at each try', async () => {
    const evaluate = await rowsEvaluator();
    const record = [{ a: 1 }, { a: 0 }, { a: 1 }];
    let stops = 0;
    let evaluation;
    while (!evaluation && stops < 100) {
      try {
        evaluation = evaluate(record, -1);
      } catch (thrown) {
        assert.equal(thrown, OUT_OF_TIME);
        stops += 1;
      }
    }
    // Once after compiling each of three subschemas, and once after each of three rows and the list.
    assert.equal(stops, 7);
    assert.deepEqual(
      evaluation.members.map(([index]) => index),
      [1],
    );
  });

  it('forgets the deadline afterwards', async () => {
    const { evaluator, tree } = await prepare({ items: {} });
    assert.throws(() => evaluator.evaluateRecord(tree.root.nodes[0], [], -1));
    assert.equal(tree.root.fits([[]]), true);
  });
});
