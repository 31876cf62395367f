import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { splitBlock } from 'prosemirror-commands';
import { splitListItem } from 'prosemirror-schema-list';
import { EditorState, TextSelection } from 'prosemirror-state';
import { setLink, toggle, typeBesideLink } from './commands.ts';
import { openSource, syntaxFor } from './open-source.ts';
import { schema } from './schema.ts';

const SEEDED = { seed: 15, numRuns: 400 };

const joined = (arbitrary, maxLength) => fc.array(arbitrary, { maxLength }).map((parts) => parts.join(''));
const around = (pairs, content) =>
  fc.tuple(fc.constantFrom(...pairs), content).map(([[open, close], inner]) => open + inner + close);

/** Well-formed blocks, with all that an editor is tempted to tidy. */
function blocksOf({ words, marks, textBlocks, wrappers, inert, gaps }) {
  const { inline } = fc.letrec((tie) => ({
    inline: joined(tie('part'), 4),
    part: fc.oneof({ maxDepth: 2 }, fc.constantFrom(...words), around(marks, tie('inline'))),
  }));
  const textBlock = around(textBlocks, inline);
  const block = fc.oneof(textBlock, textBlock, around(wrappers, textBlock), fc.constantFrom(...inert));
  const spaced = fc.tuple(block, fc.constantFrom(...gaps)).map((parts) => parts.join(''));
  return fc.array(spaced, { minLength: 1, maxLength: 4 });
}

// prettier-ignore
const PARTS = {
  html: {
    words: ['river', ' ', '  ', '\r\n\t', '&amp;', '&#233;', '&NotEqualTilde;', '&nbsp;', '1 < 2', ' & ', '"é😀"', '>', '<BR>', '<br/>\n', '<!-- n -->', "<img src='a>b' ALT=x>"],
    marks: [['<B>', '</B>'], ['<strong  class=x>', '</strong >'], ['<i>', '</i>'], ["<a title='t' HREF=/x?a&b>", '</a>'], ['<x-y z>', '</x-y>']],
    textBlocks: [['<p>', '</p>'], ["<P id=a CLASS='b'>", '</P>'], ['<h3>', '</h3>'], ['<pre>', '</pre>'], ['<div>', '</div>']],
    wrappers: [['<blockquote>\n', '\n</blockquote>'], ['<UL>\r\n <li>', '</UL>'], ['<ol start=3><li>', '</li></ol>'], ['<font>', '</font>']],
    inert: ['<table><tr><td>1<td>2</table>', '<hr/>'],
    gaps: ['', '\n', '\r\n\r\n  '],
  },
  bbcode: {
    words: ['river', ' ', '  ', '&amp;', '<b>', '[sic]', '[1]', 'é😀', '[img]a.png[/img]'],
    marks: [['[B]', '[/b]'], ['[i]', '[/i]'], ['[url="/x"]', '[/URL]'], ['[color=#f00]', '[/color]'], ['[b]a\r\n', '[/b]']],
    textBlocks: [['x', ''], ['[code]', '[/code]']],
    wrappers: [['[quote="N"]', '\n[/quote]'], ['[LIST]\r\n[*]', '\r\n[/LIST]'], ['[ol][li]', '[/li][/ol]']],
    inert: ['[table][tr][td]1[/td][/tr][/table]', '[hr]'],
    gaps: ['\n', '\r\n', '\r\n\r\n'],
  },
};

/** Every place where the cursor can be. */
function placesIn(doc) {
  const places = Array.from({ length: doc.content.size }, (_, position) => doc.resolve(position));
  const splitsCharacter = (place) => /[\ud800-\udbff]$/.test(place.nodeBefore?.text ?? '');
  return places.filter((place) => place.parent.inlineContent && !splitsCharacter(place));
}

function stateAt(doc, from, to = from) {
  return EditorState.create({ doc, selection: TextSelection.create(doc, from, to) });
}

function run(state, command) {
  let next = state;
  command(state, (transaction) => (next = state.apply(transaction)));
  return next;
}

const type = (text) => (state, dispatch) =>
  typeBesideLink(text)(state, dispatch) || dispatch(state.tr.insertText(text));
const erase = (state, dispatch) => dispatch(state.tr.deleteSelection());
const enter = (state, dispatch) => splitListItem(schema.nodes.item)(state, dispatch) || splitBlock(state, dispatch);
const lettersOf = (doc) => doc.textContent.replace(/\s/g, '');

for (const [format, parts] of Object.entries(PARTS)) {
  const syntax = syntaxFor(format);
  const documents = blocksOf(parts).map((blocks) => blocks.join(''));
  const tags = [parts.marks, parts.textBlocks, parts.wrappers].flat(2);
  const tagSoup = joined(fc.constantFrom(...tags, ...parts.words, ...parts.inert, ...parts.gaps), 14);
  const sources = fc.oneof(documents, tagSoup);

  test(`${format}: any source opens, well-formed or not, and is written back as it was`, () => {
    const property = fc.property(sources, (source) => {
      const opened = openSource(source, syntax);
      opened.doc.check();
      assert.equal(opened.sourceFor(opened.doc), source);
    });
    fc.assert(property, { ...SEEDED, numRuns: 2000 });
  });

  test(`${format}: a typed letter is one splice, and deleting it gives back the stored text`, () => {
    const property = fc.property(sources, fc.nat(), (source, pick) => {
      const { doc, sourceFor } = openSource(source, syntax);
      const places = placesIn(doc);
      fc.pre(source !== '' && places.length > 0);
      const { pos, parent, nodeBefore, nodeAfter } = places[pick % places.length];
      const typed = run(stateAt(doc, pos), type('ж'));
      // In an empty paragraph the letter replaces the `<br>`, and one entity may stand for two characters.
      const isSplice = parent.childCount > 0 && !(nodeBefore?.text?.endsWith('\u2242') && nodeAfter);
      if (isSplice) assert.equal(sourceFor(typed.doc).replace('ж', ''), source);
      assert.equal(sourceFor(typed.tr.delete(pos, pos + 1).doc), source);
    });
    fc.assert(property, SEEDED);
  });

  test(`${format}: edits in one block leave the source of the others as it was, and lose no text`, () => {
    const formats = ['bold', 'italic', 'sub', 'code', 'quote', 'bullets', 'numbers'];
    if (format === 'html') formats.push('heading');
    const commands = [...formats.map((name) => toggle(name, syntax)), setLink('/y', syntax), type('<&'), erase, enter];
    const edits = fc.array(fc.nat(commands.length - 1), { minLength: 1, maxLength: 3 });
    const wordOf = (text) => (format === 'html' ? `<p>${text} <I>b</I>&amp;</p>` : `${text} [I]b[/I]c`);
    const property = fc.property(
      documents,
      documents,
      edits,
      fc.nat(5),
      fc.nat(3),
      (before, after, picks, at, size) => {
        const { doc, sourceFor } = openSource(`${before}${wordOf('EDITED')}\n${after}`, syntax);
        const start = placesIn(doc).find((place) => place.nodeAfter?.text?.startsWith('EDITED'));
        fc.pre(start?.depth === 1);
        const selected = stateAt(doc, start.pos + at, start.pos + at + size);
        const edited = picks.reduce((state, pick) => run(state, commands[pick]), selected).doc;
        const source = sourceFor(edited);
        assert.ok(source.startsWith(before.trimEnd()), source);
        assert.ok(source.endsWith(after), source);
        assert.equal(lettersOf(openSource(source, syntax).doc), lettersOf(edited));
      },
    );
    fc.assert(property, SEEDED);
  });
}

/** The source after commands on the text `selected`, or at the end of the text before a `|`. */
function edited(format, source, selected, ...steps) {
  const syntax = syntaxFor(format);
  const { doc, sourceFor } = openSource(source, syntax);
  const text = selected.replace('|', '');
  const { pos } = placesIn(doc).find((place) => doc.textBetween(place.pos, place.end()).startsWith(text));
  const state = stateAt(doc, selected.endsWith('|') ? pos + text.length : pos, pos + text.length);
  const commands = steps.map((step) => (typeof step === 'string' ? toggle(step, syntax) : step));
  return sourceFor(commands.reduce(run, state).doc);
}

const linkTo = (href, format = 'html') => setLink(href, syntaxFor(format));

for (const [format, source, selected, steps, expected] of [
  ['html', 'a b', 'b', ['bold'], 'a <strong>b</strong>'],
  ['html', '<B>a b c</B>', 'b', ['bold'], '<B>a </B>b<B> c</B>'],
  ['html', 'a <I>b</I> c', 'a b c', ['bold'], '<strong>a <I>b</I> c</strong>'],
  ['html', 'ab', 'a|', [enter], '<p>a</p><p>b</p>'],
  ['html', "<p id=x class='y'>ab</p>", 'a|', [enter], "<p id=x class='y'>a</p><p class='y'>b</p>"],
  ['html', '<p>a</p>\r\n<p>c</p>', 'a|', [enter, type('b')], '<p>a</p>\r\n<p>b</p>\r\n<p>c</p>'],
  ['html', '<p>a</p><p>c</p>', 'a|', [enter], '<p>a</p><p><br></p><p>c</p>'],
  ['xhtml', '<p>a</p><p>c</p>', 'a|', [enter], '<p>a</p><p><br /></p><p>c</p>'],
  ['html', '<p>a</p>', 'a|', [enter], '<p>a</p>'],
  ['html', '<P class=x>a</P>', 'a', ['heading'], '<h2 class=x>a</h2>'],
  ['html', '<P class=x>a</P>', 'a', ['heading', 'heading'], '<P class=x>a</P>'],
  ['html', '<p>a</p>', 'a|', ['bullets', enter, type('b')], '<ul><li>a</li><li>b</li></ul>'],
  ['html', '<ul class=x><li>a</ul>', 'a', ['numbers'], '<ol class=x><li>a</ol>'],
  ['html', '<ul><li>a</li></ul>', 'a', ['bullets'], '<p>a</p>'],
  ['html', '1 < 2', '1 <|', [type('b')], '1 &lt;b 2'],
  ['html', 'a & b', 'a &|', [type('lt;')], 'a &amp;lt; b'],
  ['html', 'AT&T', 'AT&|', [type('x')], 'AT&xT'],
  ['html', "<a rel=x href='/a' id=y>a</a>", 'a', [linkTo('/b?"&')], '<a rel=x href="/b?&quot;&amp;" id=y>a</a>'],
  ['html', '<p>a</p>\n', 'a', [erase], ''],
  ['html', '<p>a<img src=x></p>', 'a', [erase], '<p><img src=x></p>'],
  ['bbcode', 'a\r\nc', 'a|', [enter, type('b')], 'a\r\nb\r\nc'],
  ['bbcode', 'a\nb\nc', 'b', ['quote'], 'a\n[quote]b[/quote]\nc'],
  ['bbcode', 'a', 'a|', ['numbers', enter, type('b')], '[list=1]\n[*]a\n[*]b\n[/list]'],
  ['bbcode', 'a b', 'b', [linkTo('/x[1]', 'bbcode')], 'a [url=/x%5B1%5D]b[/url]'],
  ['bbcode', 'a', 'a', ['code'], '[code]a[/code]'],
]) {
  test(`${format}: ${JSON.stringify(source)} becomes ${JSON.stringify(expected)}`, () => {
    assert.equal(edited(format, source, selected, ...steps), expected);
  });
}

test('a source with an unfinished tag, or nested too deeply, does not open', () => {
  for (const source of ['a<b', '<p title="a>b</p>', '<!-- a', '<script>a', '<div>'.repeat(200)]) {
    assert.equal(openSource(source, syntaxFor('html')), undefined, source);
  }
});
