import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { failuresOf, prepare } from '../../../test/support/unit.js';
import { SafePattern } from './safe-pattern.ts';
import { isUnchecked } from './unchecked.ts';

const list = (text) => text.trim().split(/\s+/);

// These come first, because the linear engine stays once a schema has loaded it.
describe('without the linear engine', () => {
  it('ordinary patterns count as linear', () => {
    for (const source of list(String.raw`^\d{4}-\d{2}$ ^[a-z]+(-[a-z]+)*$ ^https?://.+ [0-9]{4} \S+ ^.*$ ^(a|b)*$
      ^10\.\d{4,9}/\S+$ ^-?\d+(\.\d+)?$ ^.{1,5000}$ (^a+$)|(^b+$) ^(?!x)\w+$ ^\p{L}+$
      ^(https?://)?[a-z\d]+([-.][a-z\d]+)*\.[a-z]{2,5}(/.*)?$`)) {
      assert.equal(new SafePattern(source).isLinear, true, source);
    }
  });

  it('ambiguous patterns do not', () => {
    const emptyChoices = '(|)'.repeat(40);
    for (const source of list(String.raw`^(a+)+$ ^(a|a)*$ ^(a|aa)+$ ^(\w+\s?)*$ ^.*,.*;$ a+$ \s*x ^(a?){40}a{40}$
      ^(é|\p{L})*$ ^(\u0061|a)*$ ^(a*)*$ ^a*(b|)a*$ ^a*(?=a*)b ^(?=(a+)+$) ^(a*)\1$ (^)?a*b ^a|b*c (?=a*)b ^[ab]*a-?b*$ ^(a+a)*$ ^(\B|\B){99}x ^((){99999}){99999}x
      ^.*(?<=^(a+)+) ^(\uD83D\uDE00*😀*)*$ ^${emptyChoices}\b ^${emptyChoices}[] ^${emptyChoices}$`)) {
      assert.equal(new SafePattern(source).isLinear, false, source);
    }
  });

  it('a short text is checked, and a long one is not', () => {
    const pattern = new SafePattern('^.*,.*,.*,.*;$');
    assert.deepEqual(['a,b,c,d;', 'a,b;', ','.repeat(4000)].map(pattern.test), [true, false, undefined]);
    assert.equal(pattern.canCheck(4000), false);
  });
});

describe('patterns in a schema', () => {
  const SLOW = '^(\\w+\\s?)*$';
  const words = 'word '.repeat(2000);

  it('give the right verdict on a long text', async () => {
    assert.deepEqual(await failuresOf({ pattern: SLOW }, words), []);
    assert.deepEqual(await failuresOf({ pattern: SLOW }, `${words}!`), ['pattern']);
    assert.deepEqual(await failuresOf({ pattern: '^.*,.*,.*,.*;$' }, ','.repeat(4000)), ['pattern']);
    assert.deepEqual(await failuresOf({ pattern: `^(?!word)${SLOW}` }, words), ['pattern']);
  });

  it('give the right verdict on a long key', async () => {
    const record = { [words]: 1, [`${words}!`]: 1 };
    const closed = { patternProperties: { [SLOW]: {} }, additionalProperties: false };
    assert.deepEqual(await failuresOf(closed, record), [`/${words}! additionalProperties`]);
    assert.deepEqual(await failuresOf({ propertyNames: { pattern: SLOW } }, record), [`/${words}! propertyNames`]);
  });

  it('say so where they cannot be run safely', async () => {
    const schema = { allOf: [{ pattern: '^(a+)+\\1$' }] };
    const long = `${'a'.repeat(99)}!`;
    assert.deepEqual(await failuresOf(schema, 'a!'), ['pattern']);
    assert.deepEqual(await failuresOf(schema, long), []);
    const { tree, warnings } = await prepare(schema);
    assert.match(warnings.join(), /#\/allOf\/0 could take too long/);
    for (const asked of [tree.root, tree.root.resolve('')]) {
      assert.deepEqual([isUnchecked(asked, 'a!'), isUnchecked(asked, long)], [false, true]);
    }
    assert.deepEqual((await prepare({ pattern: SLOW })).warnings, []);
  });
});
