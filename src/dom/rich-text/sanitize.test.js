import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { addressFrom } from './addresses.ts';
import { syntaxFor } from './open-source.ts';
import { sanitizedDocument } from './sanitize.ts';
import { writeDocument } from './write.ts';

function pasted(html, format = 'html') {
  const doc = sanitizedDocument(html, syntaxFor(format));
  doc?.check();
  return doc && writeDocument(doc, syntaxFor(format));
}

for (const [html, expected, format] of [
  ['<p onclick="x()">a<script>x()</script><img src=x onerror=x()></p>', '<p>a</p>'],
  ['<a href=" java&#9;script:x()">a</a> <a href="/b" target=x>b</a>', '<p>a <a href="/b">b</a></p>'],
  [
    '<html><head><style>p{}</style></head><body><!--StartFragment--><p class=MsoNormal style="mso-x:1"><B>a</B>\r\nb<o:p></o:p></p></body></html>',
    '<p><strong>a</strong> b</p>',
  ],
  ['<b style="font-weight:normal"><span style="font-weight:700">a</span>b</b>', '<p><strong>a</strong>b</p>'],
  ['<table><tr><td>a<td>b<tr><td>c</td><td>d</td></tr></table>', '<p>a b</p><p>c d</p>'],
  ['<div><div>a</div><ul><li>b<li>c</ul></div>', '<p>a</p><ul><li>b</li><li>c</li></ul>'],
  ['<h1>a</h1><pre>b\nc</pre><p><code>d</code></p>', '[b]a[/b]\nb\nc\nd', 'bbcode'],
]) {
  test(`${html} is pasted as ${JSON.stringify(expected)}`, () => assert.equal(pasted(html, format), expected));
}

test('whatever is pasted, only known tags and safe addresses are written', () => {
  const names = 'p b a ul li div table tr td svg math script style h1 pre form img br blockquote x-y'.split(' ');
  const attributes = ['', ' onclick=x()', ' href="javascript:x()"', ' href=/ok', ' style="font-style:italic"', '/'];
  const opening = fc.tuple(fc.constantFrom(...names), fc.constantFrom(...attributes)).map(([a, b]) => `<${a}${b}>`);
  const closing = fc.constantFrom(...names).map((name) => `</${name}>`);
  const text = fc.constantFrom('a', ' ', '&lt;script&gt;', '<', '<!-- a -->', '"');
  const known = /<\/?(?:p|strong|em|a|ul|li|h1|pre|br|blockquote)>|<a href="\/ok">/g;
  const property = fc.property(fc.array(fc.oneof(opening, closing, text), { maxLength: 16 }), (parts) => {
    assert.doesNotMatch((pasted(parts.join('')) ?? '').replace(known, ''), /[<>]/);
  });
  fc.assert(property, { seed: 15, numRuns: 2000 });
});

test('a typed address is completed, or refused', () => {
  const typed = ['example.org/a', 'a@example.org', '/a', 'http://a', 'javascript:x()', 'data:text/html,a'];
  const expected = ['https://example.org/a', 'mailto:a@example.org', '/a', 'http://a', undefined, undefined];
  assert.deepEqual(typed.map(addressFrom), expected);
});
