import { expect } from 'chai';
import '../../node_modules/axe-core/axe.min.js';
import { JSONEditor } from '../../dist/schema-form.js';
import { click, nextEvent, object, open, press, type, until } from '../support/harness.js';

const text = (more) => ({ type: 'string', ...more });
const textsOf = (person, selector) => person.all(selector).map((element) => element.textContent);
const isSeen = (element) => element.getBoundingClientRect().width > 1;
const offered = (person) =>
  person
    .all('[role="option"]')
    .filter(isSeen)
    .map((option) => option.firstChild.textContent);

describe('hidden titles', () => {
  for (const option of ['compact', 'titleHidden']) {
    it(`${option} keeps the name for screen readers and errors`, async () => {
      const options = { [option]: true };
      const schema = object({
        a: text({ title: 'Site', minLength: 2, options }),
        b: object({ c: text() }, { options }),
      });
      const person = await open(schema, { a: 'x' });
      expect(isSeen(person.control('Site').labels[0])).to.equal(false);
      expect(person.all('[part="group-title"]').map(isSeen)).to.deep.equal([false]);
      expect(isSeen(person.control('c').labels[0])).to.equal(true);
      await person.save();
      await until(() => person.errorRows.length);
      expect(person.errorRows[0].join()).to.contain('Site');
    });
  }

  it('names a field by its key if its title is a space', async () => {
    const person = await open(object({ site: text({ title: '&nbsp;' }) }));
    expect(isSeen(person.control('Site').labels[0])).to.equal(false);
  });
});

describe('a collapsed root', () => {
  const schema = object({ a: text() }, { required: ['a'], options: { collapsed: true } });

  it('opens by its button, which has a name although the root has no title', async () => {
    const person = await open(schema);
    expect(person.control('a')).to.equal(undefined);
    const [toggle] = person.all('.toggle');
    expect(toggle.textContent).to.not.equal('');
    await click(toggle);
    expect(isSeen(person.control('a'))).to.equal(true);
  });

  it('opens for an error that blocks the submit', async () => {
    const person = await open(schema);
    await person.save();
    await until(() => person.control('a'));
    expect(person.submits).to.equal(0);
  });
});

describe('defaultProperties', () => {
  const fields = { a: text(), b: text(), c: text(), d: text(), e: text() };
  const schema = object(fields, { defaultProperties: ['b'], required: ['c'], dependencies: { b: ['e'] } });

  it('shows those, the required and the stored fields, and the rest on request', async () => {
    const person = await open(schema, { d: 'x' });
    expect(textsOf(person, 'label')).to.deep.equal(['B', 'C', 'D']);
    await click(person.all('.body > .button')[0]);
    expect(textsOf(person, 'label')).to.deep.equal(['A', 'B', 'C', 'D', 'E']);
    expect(person.element.value).to.deep.equal({ d: 'x' });
  });

  it('shows a field that has an error', async () => {
    const custom_validators = [(_, value, path) => (path === 'root' ? [{ path: 'root.e', message: 'No' }] : [])];
    const lacksB = object(fields, { defaultProperties: [], required: ['b'] });
    const person = await open(lacksB, {}, { options: { custom_validators } });
    await person.save();
    await until(() => person.control('e'));
    expect(textsOf(person, 'label')).to.deep.equal(['B', 'E']);
    expect(person.control('e').getAttribute('aria-invalid')).to.equal('true');
  });

  it('draws a key that only additionalProperties describes', async () => {
    const person = await open({ type: 'object', additionalProperties: text(), defaultProperties: ['note'] }, {});
    expect(person.all('[data-schemapath="root.note"]')).to.have.length(1);
    expect(person.element.value).to.deep.equal({});
  });
});

describe('titles with markup', () => {
  const title = 'CO<sub>2</sub> &amp; <a href="/gas">gas</a>';
  const rows = (format, items) => ({ type: 'array', format, items });
  const schema = object({
    a: text({ title, minLength: 2 }),
    b: rows('table', object({ c: text({ title }) })),
    d: rows('tabs', object({ e: text() }, { title })),
    f: { enum: [1, 2], format: 'radio', options: { enum: [{ title }] } },
  });
  const record = { a: 'x', b: [{ c: 'x' }], d: [{}], f: 1 };

  it('are formatted where they are seen, and plain in errors and buttons', async () => {
    const person = await open(schema, record);
    for (const holder of ['label.label', 'th', '.tab', '.option'])
      expect(textsOf(person, `${holder} sub`), holder).to.include('2');
    expect(person.all('button a')).to.have.length(0);
    expect(textsOf(person, '.tab')).to.deep.equal(['CO2 & gas 1']);
    await person.save();
    await until(() => person.errorRows.length);
    expect(person.errorRows[0].join()).to.contain('CO2 & gas');
  });

  it('are formatted in the view', async () => {
    const person = await open(schema, record, { attributes: 'mode="view"' });
    expect(textsOf(person, 'dt sub')).to.include('2');
  });

  it('leave a record’s own text as it is', async () => {
    const items = object({ name: text() }, { headerTemplate: '<b>Site</b> &amp; {{self.name}}' });
    const person = await open(rows('tabs', items), [{ name: '<i>x</i> &amp;' }]);
    expect(textsOf(person, '.tab')).to.deep.equal(['Site & <i>x</i> &amp;']);
  });
});

describe('links', () => {
  const hrefs = (person) => person.all('[part="link"]').map((link) => link.href);

  it('follow the value and the watched fields, and embed nothing', async () => {
    const links = [{ href: '{{scheme}}://example.org/{{self}}', rel: 'View', mediaType: 'image/png' }];
    const schema = object({ scheme: text(), file: text({ links, watch: { scheme: 'scheme' } }) });
    const person = await open(schema, { scheme: 'https', file: 'a' });
    await person.type(['file'], 'b');
    expect(hrefs(person)).to.deep.equal(['https://example.org/b']);
    expect(person.all('img, video, audio')).to.have.length(0);
    await person.type(['scheme'], 'javascript');
    expect(hrefs(person)).to.deep.equal([]);
  });
});

describe('other options', () => {
  it('pass the checks of axe', async () => {
    const options = { titleHidden: true };
    const schema = object({
      a: text({ options, links: [{ href: '/{{self}}' }] }),
      b: object({ c: text() }, { title: '<a href="/b">B</a>', options: { collapsed: true } }),
      d: { type: 'array', format: 'select2', options, items: text({ enum: ['x', 'y'] }) },
    });
    const person = await open(schema, { a: 'x', d: ['x'] });
    const { violations } = await window.axe.run(person.element);
    expect(violations.map(({ id }) => id)).to.deep.equal([]);
  });

  it('sets autocomplete on inputs and selects', async () => {
    const options = { inputAttributes: { autocomplete: 'country' } };
    const person = await open(object({ a: text({ options }), b: text({ enum: ['x', 'y'], options }) }));
    expect(['a', 'b'].map((name) => person.control(name).getAttribute('autocomplete'))).to.deep.equal([
      'country',
      'country',
    ]);
  });

  it('breaks and indents the grid', async () => {
    const cell = (options) => text({ options: { grid_columns: 3, ...options } });
    const person = await open(object({ a: cell({ grid_break: true }), b: cell(), c: cell({ grid_offset: 3 }) }));
    const [a, b, c] = ['a', 'b', 'c'].map((name) => person.control(name).getBoundingClientRect());
    expect(b.left).to.equal(a.left);
    expect(c.top).to.equal(b.top);
    expect(c.left - b.right).to.be.above(b.width);
    expect(c.width).to.be.closeTo(b.width, 4);
  });
});

for (const format of ['select2', 'selectize', 'choices']) {
  describe(`format ${format}`, () => {
    it('searches a short list', async () => {
      const person = await open(object({ a: { type: 'integer', format, enum: [10, 24] } }));
      await person.type(['a'], '2');
      expect(offered(person)).to.deep.equal(['24']);
      await press('Enter');
      expect(person.element.value).to.deep.equal({ a: 24 });
    });

    it('takes several choices as chips', async () => {
      const items = text({ enum: ['bold', 'italic', 'small'] });
      const person = await open(object({ a: { type: 'array', format, uniqueItems: true, items } }));
      await person.type(['a'], 'it');
      await press('Enter');
      await until(() => person.element.value.a?.[0] === 'italic');
      await person.type(['a', 1], 'bo');
      await press('Enter');
      expect(person.element.value).to.deep.equal({ a: ['italic', 'bold'] });
      expect(person.all('.chips')).to.have.length(1);
    });

    it('takes free tags beside its suggestions', async () => {
      const items = text({ anyOf: [{ enum: ['redder'] }, text()] });
      const person = await open(object({ a: { type: 'array', format, items } }));
      await person.type(['a'], 'red');
      expect(offered(person)).to.deep.equal(['redder']);
      await press('Enter');
      await type('blue');
      expect(person.element.value).to.deep.equal({ a: ['red', 'blue'] });
    });
  });
}

describe('tags and create', () => {
  it('allow a value that an enumSource lacks, and none that an enum lacks', async () => {
    const create = { format: 'selectize', options: { selectize: { create: true } } };
    const person = await open(
      object({ a: text({ ...create, enumSource: [['redder']] }), b: text({ ...create, enum: ['x', 'y'] }) }),
    );
    await person.enter(['a'], 'red');
    await person.enter(['b'], 'red');
    expect(person.element.value).to.deep.equal({ a: 'red', b: 'red' });
    expect(await person.errorPaths()).to.deep.equal([['b']]);
  });
});

describe('format autocomplete', () => {
  const autocomplete = {
    search: 'find',
    getResultValue: 'code',
    renderResult: 'draw',
    onSubmit: 'done',
    autoSelect: true,
  };
  const schema = object({ a: text({ format: 'autocomplete', options: { autocomplete } }) });
  afterEach(() => delete JSONEditor.defaults.callbacks.autocomplete);

  it('calls the page’s functions, and shows their markup as text', async () => {
    const submitted = [];
    JSONEditor.defaults.callbacks.autocomplete = {
      find: async (editor, input) => [{ code: `${editor.key}:${input}`, name: 'First' }],
      code: (_, result) => result.code,
      draw: (_, result, props) => `<li ${props}><div><img src="/x"><b>${result.name}</b></div><div>More</div></li>`,
      done: (_, result) => submitted.push(result.name),
    };
    const person = await open(schema);
    await person.type(['a'], 'f');
    await until(() => offered(person).length);
    expect(offered(person)).to.deep.equal(['First']);
    expect(person.all('img')).to.have.length(0);
    expect(person.element.value).to.deep.equal({ a: 'f' });
    await press('Enter');
    expect(person.element.value).to.deep.equal({ a: 'a:f' });
    expect(person.focused.value).to.equal('a:f');
    expect(submitted).to.deep.equal(['First']);
  });

  it('keeps the text and warns if the page has no such function', async () => {
    const person = await open(schema);
    const warning = nextEvent(person.element, 'schema-form-warning');
    await person.type(['a'], 'f');
    expect(JSON.stringify((await warning).detail)).to.contain('callbacks.autocomplete');
    expect(person.element.value).to.deep.equal({ a: 'f' });
  });
});
