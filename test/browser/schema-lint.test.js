import { expect } from 'chai';
import '../../dist/schema-lint.js';
import { click, fixture, nextEvent, open, paste, Person, press, type, until, urlOf } from '../support/harness.js';
import { withFields, withFieldText } from '../support/schemas.js';

const untitled = withFieldText('    "site_name": { "type": "string" },');
const clean = JSON.stringify(withFields({ site: { type: 'string', title: 'Site' } }));

function mount(attributes = '') {
  return new Person(
    fixture(
      `<form><schema-lint name="schema" ${attributes}></schema-lint><button>Upload</button></form>`,
    ).querySelector('schema-lint'),
  );
}

function filesOf(content) {
  const transfer = new DataTransfer();
  transfer.items.add(new File([content], '<b>run.json'));
  return transfer;
}

describe('<schema-lint>', () => {
  it('shows each finding of a dropped file with its line, and blocks the submit until it is fixed', async () => {
    const person = mount();
    person.element.dispatchEvent(
      new DragEvent('drop', { dataTransfer: filesOf(`\ufeff${untitled}`), bubbles: true, cancelable: true }),
    );
    const { findings } = await nextEvent(person.form, 'schema-lint-result');
    expect(findings.map(({ rule }) => rule)).to.deep.equal(['encoding', 'title-required', 'key-name', 'json-syntax']);
    expect(person.all('[part="finding"] code')[1].textContent).to.equal('"site_name": { "type": "string" },');
    expect(person.text).to.include('<b>run.json').and.include('The schema must be fixed (4 errors)');
    await person.save();
    expect(person.submits).to.equal(0);

    await person.click('Apply 3 fixes');
    await until(() => person.element.findings.length === 1);
    await person.click('Rename 1 key');
    await until(() => person.text.includes('The schema can be used'));
    await person.save();
    expect([person.submits, person.posted]).to.deep.equal([
      1,
      withFieldText('    "siteName": { "type": "string", "title": "Site Name" }'),
    ]);
  });

  it('takes a paste, and shows a live form that has no part in the submit', async () => {
    const person = mount('required');
    expect(person.element.validity.valueMissing).to.equal(true);
    await until(() => person.control('Choose a schema file'));
    person.control('Choose a schema file').focus();
    await paste(JSON.stringify({ ...JSON.parse(clean), required: ['site'] }));
    const preview = new Person(await until(() => person.all('schema-form')[0]));
    await preview.element.ready;
    expect([
      Boolean(preview.control('Site')),
      person.form.checkValidity(),
      [...new FormData(person.form).keys()],
    ]).to.deep.equal([true, true, ['schema']]);
  });

  it('shows the defaults of the latest schema in its form', async () => {
    const person = mount();
    for (const start of ['one', 'two']) {
      person.element.value = withFieldText(`    "a": { "type": "string", "title": "A", "default": "${start}" }`);
      await until(() => person.all('schema-form')[0]?.value?.a === start);
    }
    expect(person.all('schema-form')[0].value).to.deep.equal({ a: 'two' });
  });

  it('lints as a curator types, marks the gutter, and leads from a finding to its line', async () => {
    const person = mount();
    person.element.value = withFieldText('    "a": { "type": "string" }');
    await until(() => person.all('.cm-lint-marker-error').length === 1);
    await person.click('Line 5, column 5');
    await press('End', 'ArrowLeft');
    await type(', "title": "Typed"');
    expect(person.element.checkValidity()).to.equal(false);
    await person.element.ready;
    expect([person.element.findings, person.element.checkValidity()]).to.deep.equal([[], true]);
    await until(
      () => !person.all('.cm-lint-marker-error').length && new Person(person.all('schema-form')[0]).control('Typed'),
    );
  });

  it('follows its profile and a site’s rules, and returns to its attribute on reset', async () => {
    const person = mount(`profile="general" value='${clean}'`);
    Object.assign(person.element, {
      lintOptions: { rules: { 'title-required': 'warning' } },
      value: 'properties:\n  a: {}',
    });
    await person.element.ready;
    expect(person.element.findings.map(({ rule, severity }) => `${severity} ${rule}`)).to.deep.equal([
      'warning title-required',
    ]);
    await click(await until(() => person.all('.cm-content')[0]));
    person.form.reset();
    expect(person.posted).to.equal(clean);
  });
});

describe('the lint attribute of <schema-form>', () => {
  it('shows a schema’s errors in place of the form', async () => {
    const person = new Person(
      fixture(`<schema-form lint="hydroshare" src="${urlOf(untitled)}"></schema-form>`).firstChild,
    );
    const error = await person.element.ready.catch((reason) => reason);
    expect([error.findings.length, person.all('input')]).to.deep.equal([3, []]);
    expect(person.text).to.include('Line 5, column 5: Field "site_name" has no title.');
  });

  it('draws a schema that has only warnings', async () => {
    const person = await open(
      withFields({ dry: { type: 'boolean', title: 'Dry' } }),
      {},
      { attributes: 'lint="hydroshare"' },
    );
    expect(person.control('Dry').localName).to.equal('select');
  });
});
