import { expect } from 'chai';
import { object, open } from '../support/harness.js';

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
    expect(linesOf(await view(schema, record))).to.eql(['Name', 'Bog en', 'Position', '8.5, 47']);
  });

  it('does not repeat the heading of a row', async () => {
    const items = object({ name: text('Name'), role: text('Role') }, { headerTemplate: '{{self.name}}' });
    const schema = object({ people: { type: 'array', title: 'People', items } });
    const person = await view(schema, { people: [{ name: 'A', role: 'Lead' }] });
    expect(linesOf(person)).to.eql(['People', 'A', 'Role', 'Lead']);
  });
});
