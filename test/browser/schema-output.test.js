import { expect } from 'chai';
import '../../dist/schema-output.js';
import { fixture, object, open, Person, until } from '../support/harness.js';

const FOLDER = '/demo/templates/watershed';

async function beside(schema, value, attributes = '') {
  const person = await open(schema, value);
  person.form.id = 'run';
  return [person, new Person(fixture(`<schema-output for="run" ${attributes}></schema-output>`).firstChild)];
}

describe('<schema-output>', () => {
  it('shows the files of its templates live, as text', async () => {
    const schema = await (await fetch('/schemas/watershed.json')).json();
    const [person, output] = await beside(
      schema,
      { gauges: [{ code: 'G1' }] },
      `src="${FOLDER}/README.md.hbs ${FOLDER}/_gauge.hbs ${FOLDER}/metadata.rdf.hbs"`,
    );
    await person.type(['runName'], '<b>A & B');
    await until(() => output.text.includes('# <b>A & B'));
    expect(output.element.files.map(({ path }) => path)).to.deep.equal(['README.md', 'metadata.rdf']);
    expect(output.text).to.include('<dc:title>&lt;b&gt;A &amp; B</dc:title>').and.include('## Stream gauges\n\n- G1');
    expect(output.all('b')).to.deep.equal([]);
  });

  it('takes templates, helpers and globals as properties, and follows a record that the page sets', async () => {
    const [person, output] = await beside(object({}), { n: 1 });
    Object.assign(output.element, {
      templates: { 'a.txt.hbs': '{{twice n}}{{global_parameter "unit"}}' },
      helpers: { twice: (n) => n * 2 },
      globals: { unit: 'm' },
    });
    await until(() => output.element.files[0]?.content === '2m');
    person.element.value = { n: 4 };
    await until(() => output.element.files[0]?.content === '8m');
  });

  it('names a template that fails or is missing, and a form that is not there', async () => {
    const [, output] = await beside(object({}), {});
    output.element.templates = { 'a.hbs': '\n{{nope 1}}' };
    await until(() => output.text.includes('a.hbs:2: There is no helper "nope".'));
    output.element.setAttribute('for', 'gone');
    await until(() => output.text.includes('There is no form with the id “gone”.'));
    output.element.setAttribute('src', '/no-such-template.hbs');
    await until(() => output.text.includes('status 404'));
  });
});
