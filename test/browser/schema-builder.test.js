import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../dist/schema-builder.js';
import { click, fixture, frames, paste, Person, press, type, until } from '../support/harness.js';

class Curator extends Person {
  get settings() {
    return new Person(this.all('[part="settings"]')[0]);
  }

  get preview() {
    return new Person(this.all('[part="preview"] schema-form')[0]);
  }

  get schema() {
    return JSON.parse(this.element.value);
  }

  get titles() {
    return this.all('li .name bdi').map(({ textContent }) => textContent);
  }

  rowOf(title) {
    return this.all('.name').find((button) => button.firstElementChild.textContent === title);
  }

  async open(title) {
    await click(this.rowOf(title));
    await this.settings.element.ready;
  }

  async typeTitle(title) {
    await until(() => this.all('[part="settings"]').length && this.settings.focused?.selectionEnd > 0);
    await type(title);
  }

  async add(title, kind, button = 'Add field') {
    await this.click(button);
    await this.typeTitle(title);
    if (kind) await this.settings.choose(['kind'], kind);
  }

  async chooseFile(label, name, content) {
    const transfer = new DataTransfer();
    transfer.items.add(new File([content], name));
    const input = this.control(label, 'input');
    input.files = transfer.files;
    input.dispatchEvent(new Event('change', { bubbles: true }));
  }
}

async function mount(value, attributes = '') {
  const markup = `<form><schema-builder name="schema" ${attributes}></schema-builder><button>Upload</button></form>`;
  const element = fixture(markup).querySelector('schema-builder');
  if (value) element.value = value;
  await element.ready;
  return new Curator(element);
}

const STORED = [
  '{',
  '\t"$schema": "http://json-schema.org/draft-04/schema#", "additionalProperties": false,',
  '\t"properties": {',
  '\t\t"site": { "type": "string", "title": "Site", "propertyOrder": 1, "unit": "none" },',
  '\t\t"depth": { "type": "number", "title": "Depth", "propertyOrder": 2, "maximum": 1.50 },',
  '\t\t"grid": { "type": "object", "title": "Grid", "propertyOrder": 3, "additionalProperties": false, "properties": {',
  '\t\t\t"rows": { "type": "integer", "title": "Rows", "propertyOrder": 1 }',
  '\t\t} }',
  '\t}',
  '}',
].join('\r\n');

describe('<schema-builder>', () => {
  it('builds a schema that lints clean, shows its form, and posts it', async () => {
    const curator = await mount('', 'required');
    await curator.save();
    expect(curator.submits).to.equal(0);
    await curator.add('Well depth (m)', 'Number');
    await curator.settings.enter(['minimum'], '0');
    await curator.settings.toggle(['isRequired']);
    await curator.add('Solver', 'One of a list');
    await curator.settings.input(['choices']);
    await paste('PCG\r\nGMG\r\n');
    await until(() => curator.schema.properties.solver.enum?.length === 2);
    await curator.settings.choose(['defaultChoice'], 'GMG');
    await curator.add('Gauges', 'Table');
    await curator.add('Dry', 'Yes or no', 'Add field to Gauges');
    await curator.element.ready;

    const dry = { title: 'Dry', type: 'boolean', format: 'checkbox', propertyOrder: 1 };
    const items = { type: 'object', additionalProperties: false, properties: { dry } };
    expect(curator.schema.properties).to.deep.equal({
      wellDepthM: { title: 'Well depth (m)', type: 'number', minimum: 0, propertyOrder: 1 },
      solver: { title: 'Solver', type: 'string', enum: ['PCG', 'GMG'], default: 'GMG', propertyOrder: 2 },
      gauges: { title: 'Gauges', type: 'array', format: 'table', items, propertyOrder: 3 },
    });
    expect([curator.schema.required, curator.element.findings]).to.deep.equal([['wellDepthM'], []]);
    await curator.preview.element.ready;
    expect(curator.preview.element.value).to.deep.equal({ solver: 'GMG' });
    await curator.save();
    expect([curator.submits, [...new FormData(curator.form)]]).to.deep.equal([1, [['schema', curator.element.value]]]);
  });

  it('offers only what the profile allows', async () => {
    const curator = await mount(STORED);
    await curator.open('Rows');
    const kinds = [...(await curator.settings.input(['kind'])).options].map(({ text }) => text);
    expect(kinds).to.include('Table').and.not.include('Group');
    expect(curator.settings.text).not.to.include('Show only when');
    expect(curator.control('Put in a new group')).to.equal(undefined);
  });

  it('gives a schema back byte for byte, and changes only an edit’s own line', async () => {
    const curator = await mount(STORED);
    await curator.open('Depth');
    await curator.click('JSON');
    await until(() => curator.all('.cm-content').length);
    await curator.click('Fields');
    expect(curator.element.value).to.equal(STORED);
    await curator.open('Site');
    await curator.settings.enter(['title'], 'Place');
    expect(curator.element.value).to.equal(STORED.replace('"Site"', '"Place"'));
  });

  it('loses nothing when the kind passes through others and back', async () => {
    const curator = await mount(STORED);
    await curator.open('Grid');
    await curator.settings.choose(['kind'], 'Date');
    expect(curator.titles).not.to.include('Rows');
    await curator.settings.choose(['kind'], 'Group');
    expect(curator.element.value).to.equal(STORED);
  });

  it('moves, copies, groups and deletes by keys and buttons, and undoes each', async () => {
    const curator = await mount(STORED);
    curator.control('Move Site: drag, or press the arrow keys').focus();
    await press('ArrowDown', 'ArrowDown');
    expect(curator.titles).to.deep.equal(['Depth', 'Grid', 'Rows', 'Site']);
    await curator.click('Move up');
    await curator.click('Copy');
    await curator.typeTitle('Basin');
    expect(curator.schema.properties.basin.unit).to.equal('none');
    await curator.click('Put in a new group');
    await curator.typeTitle('Where');
    expect(Object.keys(curator.schema.properties.where.properties)).to.deep.equal(['basin']);
    await curator.click('Ungroup');
    await click(curator.all('summary')[0]);
    await curator.click('Grid');
    expect(curator.titles).to.deep.equal(['Depth', 'Site', 'Grid', 'Rows', 'Basin']);
    await curator.click('Delete');
    expect(curator.focused).to.equal(curator.rowOf('Rows'));
    for (let step = 0; step < 10; step++) await press('Control+z');
    expect(curator.element.value).to.equal(STORED);
    await curator.click('Redo');
    await curator.element.ready;
    expect(curator.titles).to.deep.equal(['Depth', 'Site', 'Grid', 'Rows']);
  });

  it('drags a field into a group', async () => {
    const curator = await mount(STORED);
    const at = (element, share) => {
      const { left, top, height } = element.getBoundingClientRect();
      return [Math.round(left + 10), Math.round(top + height * share)];
    };
    await sendMouse({ type: 'move', position: at(curator.all('.handle')[0], 0.5) });
    await sendMouse({ type: 'down' });
    await sendMouse({ type: 'move', position: at(curator.rowOf('Rows'), 0.25) });
    await frames();
    await sendMouse({ type: 'up' });
    expect(curator.titles).to.deep.equal(['Depth', 'Grid', 'Site', 'Rows']);
    expect(curator.schema.properties.grid.properties).to.have.keys('site', 'rows');
  });

  it('writes no setting that has an error, and blocks the submit until it is corrected', async () => {
    const curator = await mount(STORED);
    await curator.open('Depth');
    await curator.settings.type(['key'], '');
    await paste('site');
    await curator.settings.enter(['maximum'], 'deep');
    await until(() => /already a field named “site”/.test(curator.settings.text));
    expect(curator.element.value).to.equal(STORED);
    await curator.element.ready;
    await curator.save();
    expect(curator.submits).to.equal(0);
  });

  it('warns that stored records are affected, and says which', async () => {
    const curator = await mount(STORED);
    curator.element.records = { shallow: { depth: 0.5 }, deep: { depth: 1.25, site: 'A' } };
    await curator.open('Depth');
    await curator.settings.enter(['maximum'], '1');
    await until(() => /“Depth” takes fewer values.*affects 1 of 2: deep/.test(curator.text));
    await curator.open('Site');
    await curator.settings.enter(['key'], 'place');
    await until(() => curator.text.includes('“Site” has the key place. Stored records keep its values under site.'));
    await curator.chooseFile('Check stored records', 'runs.json', '[{}, { "site": "B" }]');
    await until(() => curator.text.includes('1 of 2: runs.json #2'));
  });

  it('shows findings at their fields, and the reason while the text cannot be read', async () => {
    const curator = await mount(STORED);
    expect(curator.rowOf('Site').closest('[part="field"]').innerText).to.include('unknown keyword "unit"');
    await curator.click('JSON');
    await click(await until(() => curator.all('.cm-content')[0]));
    await press('Control+End');
    await type('}');
    await curator.click('Fields');
    await until(() => /once the text is corrected[^]*closes nothing/.test(curator.text));
    expect(curator.element.checkValidity()).to.equal(false);
    await curator.click('Undo');
    await until(() => curator.titles.length === 4);
  });

  it('shows a field only for an answer, and computes another, under the general profile', async () => {
    const curator = await mount('', 'profile="general"');
    await curator.add('Site');
    await curator.add('Dry', 'Yes or no');
    await curator.add('Reason');
    await curator.settings.choose(['shownWhen'], 'Dry');
    await curator.add('Label');
    await curator.settings.enter(['template'], 'At {{site}}');
    await curator.element.ready;
    expect(curator.element.findings).to.deep.equal([]);
    const { preview } = curator;
    await preview.enter(['site'], 'Logan');
    expect([preview.element.value.label, preview.text.includes('Reason')]).to.deep.equal(['At Logan', false]);
    await preview.toggle(['dry']);
    expect(preview.text).to.include('Reason');
  });

  it('starts from a sheet, and says what it could not tell, in the page’s language', async () => {
    const curator = await mount(STORED, 'lang="de"');
    await until(() => curator.control('Mit einer Datei beginnen'));
    await curator.chooseFile('Mit einer Datei beginnen', 'wells.csv', 'Code,Depth,Note\n007,1.5,\n012,2,\n');
    await until(() => curator.text.includes('„Note“ hat nirgends einen Wert'));
    await curator.element.ready;
    expect(curator.titles).to.deep.equal(['Code', 'Depth', 'Note']);
    expect(curator.text).not.to.include('Gespeicherte');
    await curator.chooseFile('Mit einer Datei beginnen', 'wells.json', '[1]');
    await until(() => curator.text.includes('keine Felder'));
    await curator.click('Rückgängig');
    expect(curator.element.value).to.equal(STORED);
  });

  it('is a form control: it fires its own events, resets, and can be disabled', async () => {
    const curator = await mount('', `value='${STORED.replaceAll('\r', '')}'`);
    const heard = [];
    for (const name of ['input', 'change'])
      curator.form.addEventListener(name, (event) => heard.push(`${name} ${event.path}`));
    await curator.open('Site');
    await curator.settings.enter(['help'], 'A');
    expect(heard).to.deep.equal(['input undefined', 'change undefined']);
    curator.form.reset();
    expect(curator.element.value).to.equal(STORED.replaceAll('\r', ''));
    curator.element.disabled = true;
    await curator.element.ready;
    expect([curator.posted, curator.all('button:enabled')]).to.deep.equal([null, []]);
  });
});
