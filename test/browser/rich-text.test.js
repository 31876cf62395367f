// HTML and BBCode edited as they will look, and Markdown with a toolbar.
import { expect } from 'chai';
import '../../node_modules/axe-core/axe.min.js';
import { click, frames, object, open, press, type, until } from '../support/harness.js';

const STORED = {
  html: "<P CLASS='a'>caf&eacute;  <B>bold</B></P>\r\n<!-- n -->\r\n<table><tr><td>1</table>\r\n<p>end<x-y>z</x-y>.",
  bbcode: '[B]bold[/b] [color=red]red[/color]\r\n[list]\n[*]a\n[/list]\r\n[img]/a.png[/img] end.',
};

const schemaFor = (format, more) => object({ v: { type: 'string', title: 'Notes', format, ...more } });

async function editing(format, text, { field, ...settings } = {}) {
  const person = await open(schemaFor(format, field), text === undefined ? {} : { v: text }, settings);
  await person.input(['v']);
  return person;
}

/** The editor reads the DOM after a key, in its own time. */
async function expectStored({ element }, text) {
  await until(() => element.value.v === text).catch(() => undefined);
  expect(element.value.v).to.equal(text);
}

async function move(...keys) {
  await press(...keys);
  await frames();
}

const editorOf = (person) => person.all('[part~="rich-text"]')[0];
const isPressed = (person, name) => person.control(name).getAttribute('aria-pressed') === 'true';

function transferOf(html, text) {
  const data = new DataTransfer();
  data.setData('text/html', html);
  data.setData('text/plain', text);
  return data;
}

async function pasteHtml(html, text = 'plain') {
  const fill = (event) => {
    event.stopPropagation();
    event.preventDefault();
    event.clipboardData.setData('text/html', html);
    event.clipboardData.setData('text/plain', text);
  };
  document.addEventListener('copy', fill, { once: true, capture: true });
  await press('Control+c', 'Control+v');
}

for (const [format, stored] of Object.entries(STORED)) {
  describe(`stored ${format}`, () => {
    it('is not changed by the focus, or by a look at its source', async () => {
      const person = await editing(format, stored);
      let edits = 0;
      person.element.addEventListener('input', () => edits++);
      expect(person.focused.querySelector('strong').textContent).to.equal('bold');
      await person.click('Source');
      expect([person.focused.value, isPressed(person, 'Source')]).to.eql([stored.replaceAll('\r', ''), true]);
      await person.click('Source');
      expect(person.focused).to.equal(editorOf(person));
      await person.leave();
      expect([person.element.value.v, edits]).to.eql([stored, 0]);
    });

    it('takes a letter as a splice, and is as it was once that is deleted', async () => {
      const person = await editing(format, stored);
      await move('Control+End');
      await type('x');
      await expectStored(person, `${stored}x`);
      await press('Backspace');
      await expectStored(person, stored);
    });

    it('leaves the record when it is emptied', async () => {
      const person = await editing(format, stored);
      await press('Control+a', 'Backspace');
      await expectStored(person, undefined);
    });

    it('keeps its source when it is cut and pasted', async () => {
      const person = await editing(format, stored);
      await press('Control+a', 'Control+x');
      await expectStored(person, undefined);
      await press('Control+v');
      await until(() => person.element.value.v);
      expect(person.element.value.v).to.include(format === 'html' ? '<table><tr><td>1</table>' : '[img]/a.png[/img]');
    });

    it('passes axe', async () => {
      const person = await editing(format, stored);
      await press('Control+k');
      const { violations } = await window.axe.run(person.element);
      expect(violations.map(({ id }) => id)).to.eql([]);
    });
  });
}

describe('the toolbar', () => {
  for (const [format, expected] of Object.entries({
    html: '<p>a <strong>b</strong></p><ul><li>c</li><li>d</li></ul>',
    jodit: '<p>a <strong>b</strong></p><ul><li>c</li><li>d</li></ul>',
    bbcode: 'a [b]b[/b]\n[list]\n[*]c\n[*]d\n[/list]',
    markdown: 'a **b**\n- c\nd',
  })) {
    it(`writes ${format} by shortcuts and clicks, and Enter does not submit`, async () => {
      const person = await editing(format);
      await type('a ');
      await press('Control+b');
      await type('b');
      await until(() => isPressed(person, 'Bold'));
      await press('Control+b', 'Enter');
      await person.click('Bulleted list');
      await press('c', 'Enter', 'd');
      await expectStored(person, expected);
      expect([isPressed(person, 'Bold'), person.submits]).to.eql([false, 0]);
    });
  }

  it('is one tab stop, with arrow keys within it', async () => {
    const person = await editing('html', 'a');
    await press('Control+a', 'Shift+Tab', 'ArrowRight');
    expect(person.focused).to.equal(person.control('Italic'));
    await press('Enter');
    await expectStored(person, '<em>a</em>');
    expect(person.focused).to.equal(editorOf(person));
    expect(person.all('[role="toolbar"] [tabindex="0"]')).to.eql([person.control('Italic')]);
  });

  for (const [format, expected] of Object.entries({
    html: '<a href="https://example.org">a</a>',
    bbcode: '[url=https://example.org]a[/url]',
    markdown: '[a](https://example.org)',
  })) {
    it(`makes and removes a link in ${format}, and refuses a script's address`, async () => {
      const person = await editing(format, 'a');
      await press('Control+a', 'Control+k');
      await type('javascript:x()');
      await press('Enter');
      expect(person.text).to.include('Enter a web address');
      await press('Control+a');
      await type('example.org');
      await press('Enter');
      await expectStored(person, expected);
      await person.click('Link');
      await person.click('Remove link');
      await expectStored(person, 'a');
      expect(person.submits).to.equal(0);
    });
  }
});

describe('what is pasted or dropped', () => {
  const HOSTILE =
    '<p class=MsoNormal style="color:red" onclick="x()"><b>a</b><script>x()</script><a href="javascript:x()">b</a><img src="/none.png"></p>';

  it('is sanitised, and the form says that an image was left out', async () => {
    const person = await editing('html', '<p>z</p>');
    await press('Control+a');
    await pasteHtml(HOSTILE);
    await expectStored(person, '<p><strong>a</strong>b</p>');
    expect(person.text).to.include('Images were left out');
  });

  it('is sanitised when it is dropped', async () => {
    const person = await editing('bbcode');
    const { left, top } = person.focused.getBoundingClientRect();
    const drop = new DragEvent('drop', { clientX: left + 20, clientY: top + 15, bubbles: true, cancelable: true });
    Object.defineProperty(drop, 'dataTransfer', { value: transferOf(HOSTILE, 'ab') });
    person.focused.dispatchEvent(drop);
    await expectStored(person, '[b]a[/b]b');
  });
});

describe('a rich text in the form', () => {
  it('shows scripts and images as text', async () => {
    const person = await editing('html', '<script>x()</script><img src="/none.png" onerror="x()"><iframe></iframe>a');
    expect(person.all('script, iframe, [src], [onerror]')).to.eql([]);
    expect(person.text).to.include('<script>x()</script>');
  });

  it('opens in the source, and says why, until it can be shown', async () => {
    const person = await editing('html', 'a<b');
    expect([person.focused.value, /a tag in it is unfinished/.test(person.text)]).to.eql(['a<b', true]);
    await press('End');
    await type('>c</b>');
    await person.click('Source');
    expect([person.focused.textContent, /unfinished/.test(person.text)]).to.eql(['ac', false]);
  });

  it('takes a letter beside a lone table', async () => {
    const table = '<table><tr><td>1</td></tr></table>';
    const person = await editing('html', table);
    await type('a');
    await expectStored(person, `<p>a</p>${table}`);
    await press('Backspace');
    await expectStored(person, table);
  });

  it("follows the form's undo and redo, and the page's value", async () => {
    const person = await editing('html', '<P>a</P><p>z</p>');
    await move('End');
    await type('bc');
    await move('Shift+Home');
    await press('Control+b');
    await expectStored(person, '<P><strong>abc</strong></P><p>z</p>');
    await press('Control+z');
    await expectStored(person, '<P>abc</P><p>z</p>');
    await press('Control+z');
    await expectStored(person, '<P>a</P><p>z</p>');
    await press('Control+y', 'd');
    await expectStored(person, '<P>abcd</P><p>z</p>');
    person.element.value = { v: '<h1>New</h1>' };
    await until(() => editorOf(person).querySelector('h1'));
  });

  it('has the label, the required mark and the error of its field', async () => {
    const person = await open({ ...schemaFor('html', { description: 'Help.' }), required: ['v'] }, {});
    const editor = editorOf(person);
    const textsOf = (name) =>
      editor
        .getAttribute(name)
        .split(' ')
        .map((id) => person.all(`#${id}`)[0].textContent);
    await person.save();
    await until(() => person.focused === editor);
    expect([editor.ariaRequired, editor.ariaInvalid, textsOf('aria-labelledby')]).to.eql(['true', 'true', ['Notes']]);
    expect(textsOf('aria-describedby')).to.eql([...(await person.messages()), 'Help.']);
    await person.leave();
    await click(person.all('label')[0]);
    await type('a');
    await until(() => editor.ariaInvalid === null);
    await person.leave();
    person.element.focus();
    expect(person.focused).to.equal(editor);
  });

  it('cannot be changed while it is read-only or disabled', async () => {
    const readOnly = await editing('html', 'a', { field: { readOnly: true } });
    await press('x', 'Control+a', 'Control+b');
    expect([readOnly.focused.innerHTML, readOnly.control('Bold').disabled]).to.eql(['<p>a</p>', true]);

    const person = await editing('html', 'a');
    person.element.toggleAttribute('disabled', true);
    await until(() => !editorOf(person).isContentEditable);
    person.element.toggleAttribute('disabled', false);
    await until(() => editorOf(person).isContentEditable);
  });

  it('keeps the cursor when the form is built anew', async () => {
    const person = await editing('html', '<p>a</p>');
    await move('End');
    await type('b');
    await expectStored(person, '<p>ab</p>');
    person.element.schema = schemaFor('html', { description: 'Help.' });
    await until(() => person.text.includes('Help.'));
    await type('c');
    await expectStored(person, '<p>abc</p>');
  });

  it('takes pasted paragraphs itself in a row of a list', async () => {
    const person = await open({ type: 'array', items: { type: 'string', format: 'html' } }, ['<p>z</p>']);
    await person.input([0]);
    await press('Control+a');
    await pasteHtml('<p>a</p><p>b</p>', 'a\nb');
    await until(() => person.element.value[0] !== '<p>z</p>');
    expect(person.element.value).to.eql(['<p>a</p><p>b</p>']);
  });

  it('takes text from an input method once', async () => {
    const person = await editing('html', '<P>a</P>');
    await move('End');
    const editor = editorOf(person);
    editor.dispatchEvent(new CompositionEvent('compositionstart', { bubbles: true }));
    await type('ni');
    const { firstChild: text } = editor.firstChild;
    text.replaceData(1, 2, '你');
    editor.dispatchEvent(new CompositionEvent('compositionend', { bubbles: true, data: '你' }));
    await expectStored(person, '<P>a你</P>');
  });

  it("is a plain textarea in a table's cell", async () => {
    const person = await open({ type: 'array', format: 'table', items: schemaFor('html') }, [{ v: '<b>a</b>' }]);
    expect((await person.input([0, 'v'])).value).to.equal('<b>a</b>');
    expect(person.all('[part="format-toolbar"]')).to.eql([]);
  });
});
