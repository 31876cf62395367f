import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { english } from '../locales/translate.ts';
import { withDistinctLabels } from './distinct-choices.ts';
import { choiceLabel } from './labels.ts';

const labelsOf = (choices) => withDistinctLabels(choices, english).map((choice) => choiceLabel(choice, english));

describe('withDistinctLabels', () => {
  it('leaves alone a list whose labels differ', () => {
    const choices = [{ value: 1 }, { value: 2, title: 'Two' }];
    assert.equal(withDistinctLabels(choices, english), choices);
  });

  it('adds the value to a shared title, and quotes a text that looks like a number', () => {
    const choices = [{ value: 'a', title: 'Same' }, { value: 'b', title: 'Same' }, { value: 1 }, { value: '1' }];
    assert.deepEqual(labelsOf(choices), ['Same (a)', 'Same (b)', '1', '"1"']);
  });

  it('gives different values labels that look different, and keeps the values', () => {
    const value = fc.constantFrom(
      1,
      '1',
      ' 1',
      true,
      'true',
      'Yes',
      '',
      ' ',
      '  ',
      'a b',
      'a  b',
      null,
      'None',
      [1],
      '[1]',
    );
    const choice = fc.record({ value, title: fc.constantFrom(undefined, 'Same', '1', 'Yes') });
    const lists = fc.uniqueArray(choice, { selector: (one) => JSON.stringify(one.value) });
    const staysApart = fc.property(lists, (choices) => {
      const looks = labelsOf(choices).map((label) => label.trim().replace(/\s+/g, ' '));
      assert.equal(new Set(looks).size, choices.length);
      const valuesOf = (list) => list.map((one) => one.value);
      assert.deepEqual(valuesOf(withDistinctLabels(choices, english)), valuesOf(choices));
    });
    fc.assert(staysApart, { seed: 5, numRuns: 500 });
  });
});
