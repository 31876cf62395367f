import { expect } from 'chai';
import { click, object, open, press, until } from '../support/harness.js';

const text = (title) => ({ type: 'string', title });
const view = (schema, record, ui) => open(schema, record, { attributes: 'mode="view"', ui });
const linesOf = (person) => person.all('[part~="view"] :is(h2, h3, h4, dt, dd)').map((line) => line.textContent);

describe('the view mode', () => {
  it('follows the hints', async () => {
    const site = object({ area: { type: 'number', title: 'Area' }, name: text('Name') }, { title: 'Site' });
    const schema = object({ id: text('ID'), site, kind: { enum: ['gw', 'sw'] }, note: text('Note') });
    const ui = {
      layout: 'steps',
      sections: [
        { title: 'Size', fields: ['/kind', '/site/area'] },
        { title: 'Empty', fields: ['/note'] },
      ],
      fields: {
        '/id': { hidden: true },
        '/site/area': { unit: 'km²' },
        '/kind': { title: 'Water', labels: { gw: 'Ground' } },
      },
    };
    const person = await view(schema, { id: 'x', site: { area: 4, name: 'Bog' }, kind: 'gw' }, ui);
    expect(linesOf(person)).to.eql([
      'Size',
      'Water',
      'Ground',
      'Area',
      '4\u00a0km²',
      'Other fields',
      'Site',
      'Name',
      'Bog',
    ]);
  });

  it('leaves out what is for machines, unwraps a value, and puts a position on one line', async () => {
    const schema = object({ type: { const: 'Thing' }, name: { title: 'Name' }, at: { title: 'Position' } });
    const record = {
      '@context': { a: 'b' },
      type: 'Thing',
      name: { '@value': 'Bog', '@language': 'en' },
      at: [8.5, 47],
    };
    expect(linesOf(await view(schema, record))).to.eql([
      'Name',
      'Bog en',
      'Position',
      '8.5, 47',
      'Technical details',
      '@context › a',
      'b',
    ]);
  });

  it('does not repeat the heading of a row', async () => {
    const items = object({ name: text('Name'), role: text('Role') }, { headerTemplate: '{{self.name}}' });
    const schema = object({ people: { type: 'array', title: 'People', items } });
    const person = await view(schema, { people: [{ name: 'A', role: 'Lead' }] });
    expect(linesOf(person)).to.eql(['People', 'A', 'Role', 'Lead']);
  });

  it('keeps the title of a value that heads its row but is no name', async () => {
    const schema = object({ boxes: { type: 'array', items: object({ north: text('North'), south: text('South') }) } });
    const box = { north: '47', south: '46' };
    expect(linesOf(await view(schema, { boxes: [box] }))).to.eql(['Boxes', 'North', '47', 'South', '46']);
    expect(linesOf(await view(schema, { boxes: [box, box] })).slice(0, 4)).to.eql(['Boxes', '47', 'North', '47']);
  });

  it('says that nothing is filled in if there are only technical details', async () => {
    const person = await view(object({}), { $schema: 'site.json' });
    expect(person.text).to.contain('Nothing has been filled in.').and.contain('Technical details');
  });

  it('follows the order, and the unit and labels of a list', async () => {
    const list = (items) => ({ type: 'array', items });
    const schema = object({ size: list({ type: 'number' }), kinds: list({ enum: ['gw', 'sw'] }) });
    const fields = {
      '/size': { unit: 'm', order: 2 },
      '/kinds': { order: 1, labels: { gw: 'Ground', sw: 'Surface' } },
    };
    const person = await view(schema, { size: [2, 3], kinds: ['gw', 'sw'] }, { fields });
    expect(linesOf(person)).to.eql(['Kinds', 'GroundSurface', 'Size', '2\u00a0m, 3\u00a0m']);
    const [first, second] = person.all('li').map((chip) => chip.getBoundingClientRect());
    expect(second.top).to.equal(first.top);
  });

  it('heads rows and collapsed groups with their summary, as text', async () => {
    const pair = object({ given: text('Given'), family: text('Family') });
    const schema = object({ people: { type: 'array', items: pair }, contact: pair });
    const summary = '{{family}}, {{given}}';
    const fields = { '/people/*': { summary }, '/contact': { summary, collapsed: true } };
    const record = { people: [{ given: 'A', family: '<b>B</b>' }], contact: { given: 'C', family: 'D' } };
    const person = await view(schema, record, { fields });
    expect(linesOf(person).slice(0, 2)).to.eql(['People', '<b>B</b>, A']);
    expect(person.all('details:not([open]) > summary').map((line) => line.textContent)).to.eql(['ContactD, C']);
  });

  it('shows a named null and a picked group by their labels', async () => {
    const lab = (name, code) => object({ name: { const: name }, code: { const: code } }, { required: ['name'] });
    const schema = object({
      depth: { oneOf: [{ type: 'number' }, { type: 'null', title: 'Not measured' }] },
      box: { enum: [{ w: 1 }, { w: 2 }], enumNames: ['Small', 'Large'] },
      lab: { oneOf: [lab('North lab', 'N'), lab('South lab', 'S')] },
    });
    const person = await view(schema, { depth: null, box: { w: 2 }, lab: { name: 'South lab', code: 'S' } });
    expect(linesOf(person)).to.eql(['Depth', 'Not measured', 'Box', 'Large', 'Lab', 'South lab S']);
  });

  it('links the label of a term, and heads no row with a generated identifier', async () => {
    const record = {
      topic: { '@id': 'https://example.org/bog', 'rdfs:label': 'Bog' },
      sites: [{ '@id': '_:b1', name: { '@value': 'North' } }],
    };
    const person = await view(object({}), record);
    expect(person.all('a').map((link) => [link.textContent, link.href])).to.eql([['Bog', 'https://example.org/bog']]);
    expect(linesOf(person).slice(2, 5)).to.eql(['sites', 'North', 'Technical details']);
  });
});

describe('a long list in the view', () => {
  const items = object({ name: text('Name'), pin: { type: 'string', format: 'password' }, role: text('Role') });
  const schema = object({ people: { type: 'array', title: 'People', items } });
  const people = Array.from({ length: 30 }, (_, index) => ({ name: `P${index}`, pin: 'hunter', role: 'Lead' }));
  const opened = (person) => person.all('details[open] h3').map((title) => title.textContent);

  it('has a line for each row, with no secret, which opens by click, key and focusField', async () => {
    const person = await view(schema, { people });
    expect(person.all('summary')[0].textContent).to.equal('P0Lead');
    expect(opened(person)).to.eql([]);
    await click(person.all('summary')[0]);
    await press('Tab', 'Enter');
    await person.element.focusField(['people', 7, 'role']);
    expect(opened(person)).to.eql(['P0', 'P1', 'P7']);
    expect(person.focused.textContent).to.equal('Lead');
  });

  it('is open while it prints', async () => {
    const person = await view(schema, { people });
    await click(person.all('summary')[2]);
    dispatchEvent(new Event('beforeprint'));
    expect(opened(person)).to.have.length(30);
    dispatchEvent(new Event('afterprint'));
    expect(opened(person)).to.eql(['P2']);
  });

  it('stays open if a hint says so', async () => {
    const person = await view(schema, { people }, { fields: { '/people': { collapsed: false } } });
    expect([person.all('details').length, person.all('h3').length]).to.eql([0, 30]);
  });
});

describe('the outline of the view', () => {
  const group = (title) =>
    object(Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`f${index}`, text(`F ${index}`)])), { title });
  const properties = { name: text('Name'), site: group('Site'), method: group('Method'), quality: group('Quality') };
  const schema = object(properties, { required: ['method'] });
  const record = { name: 'Bog', site: { f0: 'a' }, quality: { f0: 5 } };
  const links = (person) => person.all('[part~="outline-entry"]');
  const entries = (person) => links(person).map((link) => link.textContent.trim());

  it('lists what holds something, with no counts, and leads there', async () => {
    const person = await view(schema, record);
    await until(() => entries(person).join() === 'General,Site,Quality');
    await click(person.all('[part~="outline"] button')[0]);
    await click(links(person)[2]);
    expect(person.focused.querySelector('h2').textContent).to.equal('Quality');
  });

  it('lists the filled sections of steps, and follows the record, the mode and the attribute', async () => {
    const sections = ['site', 'method'].map((key) => ({ title: key, fields: [`/${key}`] }));
    const person = await view(schema, record, { layout: 'steps', sections });
    await until(() => entries(person).join() === 'site,Other fields');
    person.element.value = { name: 'Fen', method: { f0: 'b' } };
    await until(() => entries(person).join() === 'method,Other fields');
    person.element.mode = 'form';
    await until(() => !links(person).length);
    person.element.mode = 'view';
    await until(() => entries(person).join() === 'method,Other fields');
    person.element.outline = 'never';
    await until(() => !links(person).length);
  });
});
