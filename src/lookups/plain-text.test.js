import assert from 'node:assert/strict';
import { test } from 'node:test';
import { plainLine, plainParagraphs } from './plain-text.ts';

test('a title loses its markup and keeps its text', () => {
  for (const [markup, expected] of [
    ['CO<sub>2</sub> in\n   <i>Salmo</i>', 'CO2 in Salmo'],
    ['&lt;i&gt;Salmo&lt;/i&gt; &amp;amp; co', 'Salmo & co'],
    ['<mml:math xmlns:mml="x"><mml:mi>x</mml:mi></mml:math><br/>y', 'x y'],
    ['A<img src=x onerror="y()">', 'A'],
    ['&#233;&#xE9;&eacute; &#0; &#xD800; &#9999999; &other;', 'ééé &#0; &#xD800; &#9999999; &other;'],
    ['<i></i>', undefined],
  ]) {
    assert.equal(plainLine(markup), expected);
  }
});

test('angle brackets that are no markup stay', () => {
  for (const text of ['p < 0.05 and n > 3', 'List<String>', 'a<b and c>d', 'R&D; see <https://example.org>']) {
    assert.equal(plainLine(text), text);
  }
});

test('an abstract keeps its paragraphs, without the heading "Abstract"', () => {
  const markup =
    '<jats:title>Abstract</jats:title><jats:sec><jats:title>Aim</jats:title><jats:p>a\n b</jats:p></jats:sec>';
  assert.equal(plainParagraphs(markup), 'Aim\n\na b');
  assert.equal(plainParagraphs('a\r\n\r\nb'), 'a\n\nb');
  assert.equal(plainParagraphs(null), undefined);
});
