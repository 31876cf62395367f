import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { errorsOf, rootField } from '../../test/support/unit.js';
import { plainTitle } from './light-markup.ts';

describe('plainTitle', () => {
  const changed = {
    'CO<sub>2</sub> &amp; CH<sub>4</sub>': 'CO2 & CH4',
    'Depth<br>in metres': 'Depth in metres',
    '<a href="https://example.org">Terms</a> of **use**': 'Terms of use',
    '[Terms](https://example.org) and `id`': 'Terms and id',
    '&lt;input/&gt;': '<input/>',
    '&amp;lt;': '&lt;',
    '20 &#176;C, &#x3bc;m': '20 °C, μm',
  };
  for (const [title, text] of Object.entries(changed)) {
    it(`reads ${title} as ${text}`, () => assert.equal(plainTitle(title), text));
  }

  const kept = ['a < b', '<unknown>', 'The <b> element', 'R&D; &constructor;', 'm**2 s**-1', '&#9999999;', '<b></b>'];
  for (const title of kept) it(`leaves ${title} as it is`, () => assert.equal(plainTitle(title), title));

  it('leaves some text of any title', () => {
    const piece = fc.constantFrom('<b>', '</b>', '<br>', '&#', 'x', '1', ';', '**', '`', '[', '](', ')', ' ');
    const titles = fc.array(piece, { minLength: 1 }).map((pieces) => pieces.join(''));
    fc.assert(
      fc.property(titles, (title) => plainTitle(title) !== ''),
      { seed: 1 },
    );
  });
});

describe('titles in a schema', () => {
  it('are plain text in errors, with the rarer entities too', async () => {
    const schema = { properties: { a: { title: '<b>Caf&eacute;</b> &alpha;' } }, dependentRequired: { a: ['b'] } };
    const [{ message }] = await errorsOf(schema, { a: 1 });
    assert.match(message, /Café α/);
  });

  it('come from options.enum before enum_titles', async () => {
    const options = { enum: [{}, { title: '<i>B</i>', infoText: 'More' }], enum_titles: ['A', 'unused'] };
    const { schema } = await rootField({ enum: ['a', 'b', 'c'], options }, 'a');
    const shown = schema.choices.map(({ title, description }) => [title, description]);
    assert.deepEqual(shown, [
      ['A', undefined],
      ['B', 'More'],
      [undefined, undefined],
    ]);
  });
});
