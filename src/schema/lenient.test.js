import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { prepare } from '../../test/support/unit.js';
import { expansionError } from './expansion.ts';
import { loadSchema } from './load.ts';

const load = (schema, options) => loadSchema(schema, { lenient: true, ...options });
const gone = () => ({ $ref: '#/gone' });
const fields = () => ({ properties: { a: { type: 'string' } } });

function itReads(what, schema, { valid, invalid = [], warning }) {
  it(what, async () => {
    const before = structuredClone(schema);
    const { tree, warnings } = await prepare(schema, { lenient: true });
    assert.deepEqual(
      [...valid, ...invalid].filter((value) => tree.root.fits(value)),
      valid,
    );
    assert.match(warnings.join('\n'), warning);
    await load(schema);
    assert.deepEqual(schema, before);
  });
}

describe('a malformed keyword', () => {
  itReads(
    'is a number if it is a quoted one',
    { maximum: '5', minLength: ' 2 ' },
    { valid: [5, 'ab'], invalid: [6, 'a'], warning: /^"maximum" at # is the text "5"\. It is read as a number\./ },
  );
  itReads(
    'is ignored otherwise',
    { type: 'signature', minLength: '-1', pattern: '(', maximum: 1 },
    { valid: ['', 1], invalid: [2], warning: /"type" at # cannot be "signature"\. It is ignored\./ },
  );
  itReads(
    'keeps its known types',
    { type: ['string', 'text'] },
    { valid: ['a'], invalid: [1], warning: /cannot hold "text"/ },
  );
  itReads(
    'does not leave null as the only type',
    { type: ['text', 'null'] },
    { valid: ['a', null], warning: /"type"/ },
  );
  itReads(
    'keeps its other fields',
    { properties: { a: { type: 'string' }, b: null, required: ['a'] }, additionalProperties: false },
    { valid: [{ b: 1 }], invalid: [{ a: 1 }, { required: 1 }], warning: /cannot hold "b": null/ },
  );
  itReads(
    'keeps its other required keys',
    { required: ['a', 1] },
    { valid: [{ a: 1 }], invalid: [{}], warning: /"required"/ },
  );
  itReads(
    'keeps a tuple’s places',
    { items: [null, { type: 'string' }] },
    { valid: [[1, 'a']], invalid: [[1, 1]], warning: /"items"/ },
  );
  itReads(
    'refuses no key for an ignored pattern',
    { patternProperties: { '(': {}, '^a': { type: 'string' } }, additionalProperties: false },
    { valid: [{ b: 1 }], invalid: [{ a: 1 }], warning: /Any other key is allowed/ },
  );
  itReads('refuses nothing through not', { not: { type: 'text' } }, { valid: [1], warning: /"not" at #/ });
  itReads(
    'asks for nothing through if',
    { if: { properties: { a: { pattern: '(' } } }, then: { required: ['b'] } },
    { valid: [{ a: 'x' }], warning: /"if" at #/ },
  );
  itReads(
    'does not make a oneOf ambiguous',
    { oneOf: [{ type: 'text' }, { type: 'number' }] },
    { valid: [1, 'a'], warning: /"oneOf" at #/ },
  );

  it('gives at most 50 warnings, the broken references first', async () => {
    const properties = Object.fromEntries(Array.from({ length: 5000 }, (_, index) => [`f${index}`, { maximum: '1' }]));
    const { warnings } = await load({ properties: { ...properties, last: gone() } });
    assert.deepEqual([warnings.length, warnings.at(-1)], [50, '4952 more warnings are not listed.']);
    assert.match(warnings[0], /#\/gone/);
  });
});

describe('a broken or endless reference', () => {
  const chain = (length, link) =>
    Object.fromEntries(
      Array.from({ length: length + 1 }, (_, index) => [
        index,
        index < length ? link(() => ({ $ref: `#/$defs/${index + 1}` })) : {},
      ]),
    );

  for (const [what, b, $defs, key] of [
    ['leads nowhere', gone(), {}, 'brokenRef'],
    ['leads to a broken one', { allOf: [{ $ref: '#/$defs/0' }] }, { 0: gone() }, 'brokenRef'],
    ['is in every branch', { oneOf: [gone(), gone()] }, {}, 'brokenRef'],
    ['leads to itself', { $ref: '#/properties/b' }, {}, 'refCircle'],
    ['leads through too many others', { $ref: '#/$defs/0' }, chain(20_000, (next) => next()), 'refChain'],
    ['multiplies', { $ref: '#/$defs/0' }, chain(60, (next) => ({ anyOf: [next(), next()] })), 'refExpansion'],
  ]) {
    it(`fails only its field if it ${what}`, async () => {
      const { root, warnings } = await load({ properties: { a: {}, b }, $defs });
      assert.deepEqual(
        [root, ...root.members()].map(({ failure }) => failure?.key),
        [undefined, undefined, key],
      );
      assert.match(warnings[0], /No value is accepted there\.$/);
    });
  }

  itReads(
    'costs a group only that part',
    { allOf: [gone(), fields()], unevaluatedProperties: false },
    {
      valid: [{ a: 'x', b: 1 }],
      invalid: [{ a: 1 }],
      warning: /"#\/gone" at #\/allOf\/0 .* That part of # is not checked\./,
    },
  );
  itReads(
    'costs a group only the cycle',
    { ...fields(), allOf: [{ $ref: '#' }] },
    { valid: [{}], invalid: [{ a: 1 }], warning: /without end/ },
  );
  itReads(
    'decides no condition',
    { ...fields(), if: gone(), then: false, else: false },
    { valid: [{}], warning: /#\/if/ },
  );
  itReads(
    'blocks no outcome, and no key',
    { ...fields(), if: {}, then: gone(), propertyNames: gone() },
    { valid: [{ a: 'x' }], warning: /#\/then/ },
  );

  it('costs a union only its branch', async () => {
    const { root } = await load({ oneOf: [gone(), { $ref: '#' }, fields()] });
    assert.deepEqual(
      root.unions[0].branches.map(({ failure }) => failure?.key),
      ['brokenRef', 'refCircle', undefined],
    );
  });

  it('costs nothing in an unused definition', async () =>
    assert.deepEqual((await load({ $defs: { unused: gone() } })).warnings, []));

  it('rejects where it leaves nothing to draw, and in a load that is not lenient', async () => {
    await assert.rejects(load({ type: 'object', allOf: [gone()] }), { key: 'brokenRef' });
    await assert.rejects(loadSchema({ items: gone() }), { key: 'brokenRef' });
  });
});

it('leaves no cycle in any tangle of references', async () => {
  const name = fc.constantFrom('a', 'b', 'c', 'd', 'gone');
  const ref = name.map((target) => ({ $ref: `#/$defs/${target}` }));
  const refs = fc.array(ref, { minLength: 1, maxLength: 3 });
  const discriminator = fc.record({ propertyName: fc.constant('k'), mapping: fc.dictionary(name, name) });
  const keywords = {
    allOf: refs,
    oneOf: refs,
    not: ref,
    if: ref,
    then: ref,
    properties: fc.record({ k: ref }),
    discriminator,
  };
  const definition = fc.record(keywords, { requiredKeys: [] });
  const definitions = fc.record({ a: definition, b: definition, c: definition, d: definition });
  const property = fc.asyncProperty(definitions, fc.boolean(), async ($defs, discriminators) => {
    const schema = JSON.parse(JSON.stringify({ properties: { x: { $ref: '#/$defs/a' } }, $defs }));
    const { nodes } = await load(schema, { discriminators });
    assert.equal(expansionError(nodes), undefined);
  });
  await fc.assert(property, { seed: 12, numRuns: 500 });
});
