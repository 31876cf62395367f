import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { exactMatch, searchOptions } from './search.ts';

const optionsOf = (labels) => labels.map((label) => ({ label }));
const found = (labels, query) => searchOptions(optionsOf(labels), query).map(({ label }) => label);
const named = (labels, query) => exactMatch(optionsOf(labels), query)?.label;

it('ignores case, accents and punctuation', () => {
  for (const query of ['cc by 4.0', 'CCBY40', 'cc_by 4,0']) {
    assert.deepEqual(found(['CC-BY-4.0', 'MIT'], query), ['CC-BY-4.0']);
  }
  assert.deepEqual(found(['Côte d’Ivoire', 'Łódź'], "cote d'iv"), ['Côte d’Ivoire']);
  assert.deepEqual(found(['Côte d’Ivoire', 'Łódź'], 'lodz'), ['Łódź']);
});

it('puts whole names first, then beginnings, then words, then the rest', () => {
  assert.deepEqual(found(['Romania', 'Gulf of Oman', 'Omani', 'Oman'], 'oman'), [
    'Oman',
    'Omani',
    'Gulf of Oman',
    'Romania',
  ]);
});

it('does not take one number for another', () => {
  assert.deepEqual(found(['15', '5'], '1.5'), []);
  assert.deepEqual(found(['15', '5'], '-5'), []);
});

it('searches other names, and details only when no name matches', () => {
  const options = [
    { label: 'Germany', aliases: ['DE'] },
    { label: 'Alpha', detail: 'For dry years in Germany' },
  ];
  assert.deepEqual(searchOptions(options, 'de'), [options[0]]);
  assert.deepEqual(searchOptions(options, 'germany'), [options[0]]);
  assert.deepEqual(searchOptions(options, 'dry'), [options[1]]);
});

it('tells names apart by their signs and case where it has to', () => {
  assert.equal(named(['C', 'C#', 'C++'], 'c++'), 'C++');
  assert.equal(named(['mm', 'Mm'], 'Mm'), 'Mm');
  assert.equal(named(['mm', 'Mm'], 'MM'), undefined);
  assert.equal(named(['GPL-2.0', 'GPL-2.0+'], 'gpl 2.0'), 'GPL-2.0');
});

it('finds every option by its own label', () => {
  const label = fc.string({ unit: 'grapheme', minLength: 1 }).filter((text) => text === text.trim());
  fc.assert(
    fc.property(
      fc.uniqueArray(label, { minLength: 1 }),
      (labels) => named(found(labels, labels[0]), labels[0]) === labels[0],
    ),
    { seed: 1 },
  );
});
