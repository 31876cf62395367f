import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isActive, setLink, toggle } from './markdown-edits.ts';

/** The selection is between « and ». */
function read(marked) {
  return { text: marked.replace(/[«»]/g, ''), start: marked.indexOf('«'), end: marked.indexOf('»') - 1 };
}

const written = ({ text, start, end }) => `${text.slice(0, start)}«${text.slice(start, end)}»${text.slice(end)}`;

for (const [format, off, on] of [
  ['bold', 'a «b» c', 'a **«b»** c'],
  ['bold', '«»', '**«»**'],
  ['italic', '**«b»**', '***«b»***'],
  ['bold', '* *«b»*', '* ***«b»***'],
  ['italic', '**«»**', '***«»***'],
  ['code', '`a` «b» `c`', '`a` `«b»` `c`'],
  ['sub', 'H«2»O', 'H<sub>«2»</sub>O'],
  ['heading', 'a\nb«»\nc', 'a\n## b«»\nc'],
  ['quote', '«a\nb»\nc', '«> a\n> b»\nc'],
  ['numbers', '«a\n\nb\n»c', '«1. a\n\n2. b\n»c'],
  ['bullets', '«»\na', '- «»\na'],
]) {
  test(`${format} turns ${JSON.stringify(off)} into ${JSON.stringify(on)}, and back`, () => {
    assert.deepEqual([isActive(read(off), format), isActive(read(on), format)], [false, true]);
    assert.equal(written(toggle(read(off), format)), on);
    assert.equal(written(toggle(read(on), format)), off);
  });
}

test('markers go inside the selected spaces, and the cursor steps out of them', () => {
  assert.equal(written(toggle(read('«a »b'), 'bold')), '**«a»** b');
  assert.equal(written(toggle(read('**a«»**'), 'bold')), '**a**«»');
  assert.equal(written(toggle(read('«**a**»'), 'bold')), '«a»');
});

test('markers go around each selected line, after its bullet', () => {
  const bold = toggle(read('«- a\n\n- b»'), 'bold');
  assert.equal(bold.text, '- **a**\n\n- **b**');
  assert.equal(toggle(bold, 'bold').text, '- a\n\n- b');
});

test('a link is made, changed and removed', () => {
  assert.equal(setLink(read('a «b»'), '/x (1)').text, 'a [b](/x%20%281%29)');
  assert.equal(setLink(read('[b«»](/x "T")'), '/y').text, '[b](/y "T")');
  assert.equal(setLink(read('a [b«»](/x) c'), undefined).text, 'a b c');
});
