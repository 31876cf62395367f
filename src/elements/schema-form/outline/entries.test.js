import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { rootField } from '../../../../test/support/unit.js';
import { english } from '../../../locales/translate.ts';
import { entryFinder, MOST_SECTIONS, outlineEntries } from './entries.ts';

const text = { type: 'string' };
const group = (title, properties = { a: text, b: text }, more = {}) => ({ type: 'object', title, properties, ...more });

async function entriesOf(schema, record = {}, drawnKeys = () => undefined) {
  return outlineEntries(await rootField(schema, record), { translate: english }, drawnKeys);
}

const titlesOf = async (...given) => (await entriesOf(...given)).map(({ title }) => title);

describe('outlineEntries', () => {
  const mixed = group('Run', {
    name: text,
    site: group('Site'),
    notes: text,
    rows: { type: 'array', title: 'Rows' },
    internal: group('Internal', undefined, { options: { hidden: true } }),
    version: text,
  });

  it('lists groups and lists, the plain fields before them, and the later ones together', async () => {
    assert.deepEqual(await entriesOf(mixed), [
      { title: 'General', paths: [['name']] },
      { title: 'Site', paths: [['site']] },
      { title: 'Other fields', paths: [['notes'], ['version']] },
      { title: 'Rows', paths: [['rows']] },
    ]);
  });

  it('follows what is drawn', async () => {
    assert.deepEqual(await titlesOf(mixed, {}, () => ['rows', 'site']), ['Rows', 'Site']);
  });

  it('looks through a group that wraps the whole record', async () => {
    assert.deepEqual(await titlesOf(group('File', { run: mixed })), ['General', 'Site', 'Other fields', 'Rows']);
  });

  it('looks through it also beside a key such as $schema, but not beside a field of the record', async () => {
    const entries = await entriesOf(group('File', { run: mixed }), { $schema: 'run.json' });
    assert.deepEqual(entries[2], { title: 'Other fields', paths: [['run', 'notes'], ['run', 'version'], ['$schema']] });
    assert.deepEqual(await titlesOf(group('File', { name: text, run: mixed })), ['General', 'Run']);
  });

  it('keeps the required and the filled among hundreds of groups, and loses none', async () => {
    const groups = Array.from({ length: 300 }, (_, index) => [`g${index}`, group(`Group ${index}`)]);
    const schema = group('Sample', Object.fromEntries(groups), { required: ['g250'] });
    const entries = await entriesOf(schema, { g299: { a: 'x' } });
    const titles = entries.map(({ title }) => title);
    assert.equal(titles.length, MOST_SECTIONS + 1);
    assert.deepEqual(titles.slice(-3), ['Other fields', 'Group 250', 'Group 299']);
    assert.equal(entries.flatMap(({ paths }) => paths).length, 300);
  });
});

describe('entryFinder', () => {
  it('finds the entry that names the nearest ancestor', () => {
    const indexOf = entryFinder([{ paths: [['site']] }, { paths: [['site', 'depth'], ['rows']] }]);
    const paths = [['site', 'name'], ['site', 'depth'], ['rows', 3, 'id'], ['other'], []];
    assert.deepEqual(paths.map(indexOf), [0, 1, 1, undefined, undefined]);
  });

  it('gives a group that is spread over sections to the first of them', () => {
    const indexOf = entryFinder([{ paths: [['name']] }, { paths: [['site', 'a']] }, { paths: [['site', 'b']] }]);
    assert.equal(indexOf(['site']), 1);
  });
});
