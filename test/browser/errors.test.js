import { expect } from 'chai';
import { click, frames, nextEvent, object, open, press, sleep, until } from '../support/harness.js';

const schema = object(
  {
    name: { type: 'string', title: 'Name' },
    area: object({ width: { type: 'number', title: 'Total Width', minimum: 0 } }, { title: 'Study Area' }),
  },
  { required: ['name'] },
);

describe('errors', () => {
  it('shows no red on a new form, and an error once its field is left', async () => {
    const person = await open(schema);
    expect([person.invalidInputs, person.errorRows, person.element.errors.length]).to.deep.equal([[], [], 1]);
    await person.input(['name']);
    await press('Tab');
    await frames();
    expect(person.errorRows).to.deep.equal([['Name', 'Fill in this field.']]);
  });

  it('shows the errors of a given record at once', async () => {
    const person = await open(schema, { area: { width: -1 } });
    expect(person.errorRows).to.deep.equal([
      ['Name', 'Fill in this field.'],
      ['Study Area › Total Width', 'Enter 0 or more.'],
    ]);
  });

  it('marks a field while it is typed in, after the pause, and ties the message to it', async () => {
    const person = await open(schema, undefined, { attributes: 'debounce="600"' });
    await person.type(['area', 'width'], '-1');
    expect(person.invalidInputs).to.deep.equal([]);
    const { errors } = await nextEvent(person.form, 'schema-form-validate');
    expect(errors[1]).to.deep.equal({
      type: 'validation',
      path: ['area', 'width'],
      message: 'Enter 0 or more.',
      keyword: 'minimum',
      schemaPath: '#/properties/area/properties/width/minimum',
      data: -1,
    });
    expect(person.invalidInputs).to.deep.equal([person.focused]);
    expect(
      person.element.shadowRoot.getElementById(person.focused.getAttribute('aria-describedby')).textContent,
    ).to.equal('Enter 0 or more.');
  });

  it('leads from a row to its field, by click and by Enter', async () => {
    const person = await open(schema, { area: { width: -1 } });
    await click(person.all('[part~="error-table"] tbody td')[3]);
    expect(person.focused).to.equal(person.control('Total Width'));
    person.control('Name', 'button').focus();
    await press('Enter');
    expect(person.focused).to.equal(person.control('Name', 'input'));
    expect(person.submits).to.equal(0);
  });

  it('lists all errors, or none, as error-table says', async () => {
    const person = await open(schema, undefined, { attributes: 'error-table="always"' });
    expect(person.errorRows).to.have.length(1);
    person.element.setAttribute('error-table', 'never');
    await person.save();
    expect([person.errorRows, person.invalidInputs.length]).to.deep.equal([[], 1]);
  });

  it('announces the count', async () => {
    const person = await open(schema, { area: { width: -1 } });
    const status = () =>
      person
        .all('[role="status"]')
        .map((node) => node.textContent)
        .join();
    expect(status()).to.equal('2 things to fix');
    await person.enter(['name'], 'a');
    await until(() => status() === '1 thing to fix');
  });

  it('checks another value without touching the record', async () => {
    const person = await open(schema, { name: 'a' });
    expect((await person.element.validate({ name: 1 })).map(({ path }) => path)).to.deep.equal([['name']]);
    expect([person.element.errors, person.posted]).to.deep.equal([[], '{"name":"a"}']);
  });
});

describe('the page’s own checks', () => {
  it('shows what onValidate finds, and blocks the submit', async () => {
    const person = await open(
      schema,
      { name: 'ok' },
      { onValidate: ({ name }) => (name === 'taken' ? [{ path: ['name'], message: 'That name is taken.' }] : []) },
    );
    await person.enter(['name'], 'taken');
    await person.save();
    expect([person.submits, person.errorRows, person.element.errors[0].type]).to.deep.equal([
      0,
      [['Name', 'That name is taken.']],
      'customValidation',
    ]);
  });

  it('does not submit while a check is open, and drops a late answer', async () => {
    const answers = new Map();
    const person = await open(
      schema,
      { name: 'old' },
      { onValidate: ({ name }) => new Promise((resolve) => answers.set(name, resolve)) },
    );
    await person.enter(['name'], 'new');
    await person.save();
    expect(person.submits).to.equal(0);
    answers.get('new')([]);
    await sleep(0);
    answers.get('old')([{ path: ['name'], message: 'Stale' }]);
    expect(await person.messages()).to.deep.equal([]);
    await person.save();
    expect(person.submits).to.equal(1);
  });

  it('reports a check that throws or rejects', async () => {
    const person = await open(schema, { name: 'a' });
    for (const check of [() => JSON.parse('{').x.y, () => Promise.reject(new Error('offline'))]) {
      const reported = nextEvent(person.form, 'schema-form-error');
      person.element.onValidate = check;
      const [error] = await person.element.validate();
      expect(error).to.include({ type: 'error', error: (await reported).error });
      expect(person.element.checkValidity()).to.equal(false);
    }
  });

  it('shows a server’s errors until their fields are edited, and moves them with their rows', async () => {
    const person = await open(
      object({ name: { type: 'string' }, rows: { type: 'array', items: { type: 'string' } } }),
      { name: 'a', rows: ['x', 'y'] },
    );
    person.element.setErrors([
      { path: ['name'], message: 'Taken' },
      { path: '/rows/1', message: 'Unknown' },
    ]);
    await person.click('Delete row 1');
    expect(await person.errorPaths()).to.deep.equal([['name'], ['rows', 0]]);
    await person.enter(['name'], 'b');
    expect(await person.messages()).to.deep.equal(['Unknown']);
  });

  it('takes the reply of Liform', async () => {
    const person = await open(
      object({ rows: { type: 'array', items: object({ id: { type: 'string' } }) }, name: { type: 'string' } }),
      { rows: [{}] },
    );
    const children = { name: [], rows: { children: [{ children: { id: { errors: ['Blank'] } } }] } };
    person.element.setErrors({ code: null, message: 'Validation Failed', errors: { errors: ['Try again'], children } });
    await frames();
    expect(person.errorRows).to.deep.equal([
      ['Whole form', 'Try again'],
      ['Rows › Row 1 › ID', 'Blank'],
    ]);
  });
});
