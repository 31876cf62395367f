import { expect } from 'chai';
import { click, frames, object, open, press, sleep, type, until } from '../support/harness.js';

const schema = object(
  {
    site: { type: 'string', title: 'Site', examples: ['Weir'] },
    unit: { title: 'Unit', enum: ['m', 'ft'], options: { enum_titles: ['Metres', 'Feet'] } },
    depth: { type: 'number', title: 'Depth', minimum: 0, propertyOrder: 1 },
    dry: { type: 'boolean', title: 'Dry' },
    secret: { type: 'string', title: 'Secret', format: 'password' },
    rows: {
      type: 'array',
      title: 'Rows',
      format: 'table',
      items: object({ id: { type: 'string', title: 'Id' }, unused: { title: 'Unused' } }),
    },
  },
  { title: 'Run' },
);

async function switchTo(person, mode) {
  person.element.mode = mode;
  await person.element.ready;
  await frames();
}

const codeOf = (person) =>
  person
    .all('.cm-line')
    .map((line) => line.textContent)
    .join('\n');
const suggestions = (person) =>
  until(
    () =>
      person.all('[role="option"] .cm-completionLabel').length &&
      person.all('[role="option"] .cm-completionLabel').map((option) => option.textContent),
  );

async function retype(person, text) {
  await click(person.all('.cm-content')[0]);
  await press('Control+a');
  await type(text);
}

describe('modes', () => {
  it('change nothing in the record, and fire no input', async () => {
    const stored = '{"z":{"2":1.50,"1":12345678901234567890},"depth":"deep","site":" a\\r\\n<b> "}';
    const person = await open(schema, undefined, { attributes: `value='${stored}'` });
    person.form.addEventListener('input', () => expect.fail('An input event'));
    for (const mode of ['code', 'view', 'form', 'view', 'code', 'form']) {
      await switchTo(person, mode);
      expect([person.posted, person.element.dirty]).to.deep.equal([stored, false]);
    }
  });
});

describe('the view mode', () => {
  it('shows what is filled in, by title and in order, and has no input', async () => {
    const record = {
      old: { link: 'https://example.org/a', other: 'javascript:x()' },
      site: '',
      unit: 'ft',
      depth: 0,
      dry: false,
      secret: 'hidden',
      rows: [{ id: 'a' }, { id: 'b', extra: 1 }],
    };
    const person = await open(schema, record, { attributes: 'mode="view"' });
    expect(person.all('dt, dd').map((term) => term.textContent)).to.deep.equal([
      'Depth',
      '0',
      'Unit',
      'Feet',
      'Dry',
      'No',
      'Secret',
      '••••••••',
      'link',
      'https://example.org/a',
      'other',
      'javascript:x()',
    ]);
    expect(person.all('tr').map((row) => [...row.cells].map((cell) => cell.textContent))).to.deep.equal([
      ['Id', 'extra'],
      ['a', ''],
      ['b', '1'],
    ]);
    expect([person.all('a').map(({ href }) => href), person.all('input, select, textarea, button')]).to.deep.equal([
      ['https://example.org/a'],
      [],
    ]);
  });
});

describe('the code mode', () => {
  const openCode = (value, more) => open(schema, value, { attributes: 'mode="code"', ...more });

  it('edits the record at each keystroke, and keeps the person’s layout', async () => {
    const person = await openCode({});
    await retype(person, '{ "site":  "a" }');
    expect([person.posted, codeOf(person)]).to.deep.equal(['{"site":"a"}', '{ "site":  "a" }']);
    await switchTo(person, 'form');
    expect(person.control('Site').value).to.equal('a');
  });

  it('marks the schema’s and the page’s errors in the gutter, and leads from the table to their lines', async () => {
    const person = await openCode(
      { site: 'a', dry: true, depth: -1 },
      { onValidate: () => [{ path: ['site'], message: 'Taken' }] },
    );
    await until(() => person.all('.cm-lint-marker-error').length === 2);
    await click(person.all('[part~="error-table"] tbody tr')[0]);
    await press('Delete');
    expect(person.element.value.depth).to.equal(1);
  });

  it('keeps text that does not parse, and blocks the submit and the way back, with the reason', async () => {
    const person = await openCode({ site: 'a' });
    await retype(person, '{"site": "b",}');
    const [error, ...others] = await person.element.validate();
    expect([error.type, error.message, others]).to.deep.equal([
      'error',
      'Not valid JSON at line 1, column 13. Remove this trailing comma: JSON allows none before }.',
      [],
    ]);
    await person.save();
    await switchTo(person, 'form');
    expect([
      person.submits,
      person.element.mode,
      codeOf(person),
      person.all('.cm-lint-marker-error').length,
    ]).to.deep.equal([0, 'code', '{"site": "b",}', 1]);
    expect(person.text).to.include('Correct the text, or undo, before you leave the code.');
    await person.element.setSchema({ ...schema, title: 'Other' });
    expect(codeOf(person)).to.equal('{"site": "b",}');
    await person.element.focusField([]);
    await press('Delete');
    await switchTo(person, 'form');
    expect(person.control('Site').value).to.equal('b');
  });

  it('undoes text that does not parse, and redoes it', async () => {
    const person = await openCode({});
    await retype(person, '[1,');
    await press('Control+z');
    expect([codeOf(person), await person.errorPaths()]).to.deep.equal(['{}', []]);
    await press('Control+y');
    expect(codeOf(person)).to.equal('[1,');
  });

  it('suggests the keys that are missing, choices and examples', async () => {
    const person = await openCode({});
    await retype(person, '{"depth": 1, "d');
    expect(await suggestions(person)).to.deep.equal(['"dry"']);
    await retype(person, '{"rows": [{"');
    expect(await suggestions(person)).to.deep.equal(['"id"', '"unused"']);
    await retype(person, '{"site": "');
    expect(await suggestions(person)).to.deep.equal(['"Weir"']);
    await retype(person, '{"unit": "f');
    await suggestions(person);
    await sleep(150);
    await press('ArrowDown', 'Enter');
    await type('}');
    expect(person.posted).to.equal('{"unit":"ft"}');
  });
});

describe('the toolbar', () => {
  const required = object(
    { a: { type: 'string' }, g: object({ b: {}, c: {} }, { required: ['b', 'c'] }) },
    { required: ['a', 'g'] },
  );

  function chooseFile(person, content) {
    const transfer = new DataTransfer();
    transfer.items.add(new File([content], 'run.json'));
    Object.assign(person.all('[type="file"]')[0], { files: transfer.files }).dispatchEvent(new Event('change'));
  }

  it('counts the required fields, undoes, redoes and switches modes', async () => {
    const person = await open(required, {}, { attributes: 'toolbar' });
    expect(person.text).to.include('3 required fields left');
    await person.enter(['a'], 'x');
    expect(person.text).to.include('2 required fields left');
    await person.click('Undo');
    expect(person.posted).to.equal('{}');
    await person.click('Redo');
    await person.click('View');
    await until(() => person.all('dd').length === 1);
    expect([person.element.mode, person.focused.textContent, person.submits]).to.deep.equal(['view', 'View', 0]);
  });

  it('opens a record from a file as one step, and names a file that it cannot read', async () => {
    const person = await open(required, { a: 'kept' }, { attributes: 'toolbar' });
    chooseFile(person, '{"a": ');
    await until(() => person.text.includes('The file was not opened. run.json: Not valid JSON at line 1'));
    chooseFile(person, '\ufeff{"a": 1.50}');
    await until(() => person.posted === '{"a":1.50}');
    person.element.undo();
    expect(person.posted).to.equal('{"a":"kept"}');
  });
});
