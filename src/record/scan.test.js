import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { group, list, rootOf, rootsOf, text } from '../../test/support/record.js';
import { reaches } from '../schema/reach.ts';
import { toPointer } from '../source/path.ts';
import { RecordScan } from './scan.ts';

const marked = (keywords) => text({ title: 'Marked', ...keywords });
const hasMarks = reaches((node) => node.keywords.title === 'Marked');

/** A scan for the marked fields. Each run gives their pointers, and those of all the fields that it visited. */
function createScan() {
  let visited;
  const scan = new RecordScan(hasMarks, (field) => {
    visited.push(toPointer(field.path));
    return field.schema.text('title') === 'Marked' ? toPointer(field.path) : undefined;
  });
  return (root) => {
    visited = [];
    return { found: scan.run(root), visited };
  };
}

const scanOnce = async (schema, value) => createScan()(await rootOf(schema, value));

describe('RecordScan', () => {
  it('visits nothing where the schema has nothing to find', async () => {
    assert.deepEqual(await scanOnce(group({ a: text() }), { a: 'x' }), { found: [], visited: [] });
  });

  it('visits the relevant fields, present or absent', async () => {
    const schema = group({ a: marked(), b: text(), rows: list(marked()), plain: list(text()) });
    const { found, visited } = await scanOnce(schema, { b: 'x', rows: ['x', 'y'], plain: ['x'] });
    assert.deepEqual(found, ['/a', '/rows/0', '/rows/1']);
    assert.deepEqual(visited, ['', '/a', '/rows', '/rows/0', '/rows/1']);
  });

  it('visits tuples and extra keys, but not the rows of an irrelevant list', async () => {
    const schema = group({ pair: list([text(), marked()]) }, { additionalProperties: marked() });
    assert.deepEqual((await scanOnce(schema, { pair: ['x', 'y'], extra: 'z' })).found, ['/pair/1', '/extra']);
    assert.deepEqual((await scanOnce(list(text(), { title: 'Marked' }), ['x'])).visited, ['']);
  });

  it('enters absent groups three deep', async () => {
    const nested = (depth) => group({ m: marked(), ...(depth && { g: nested(depth - 1) }) });
    assert.deepEqual((await scanOnce(nested(5), {})).found, ['/m', '/g/m', '/g/g/m', '/g/g/g/m']);
  });

  it('enters a recursive group only where it is present', async () => {
    const schema = group({ m: marked(), next: { $ref: '#' } });
    assert.deepEqual((await scanOnce(schema, { next: {} })).found, ['/m', '/next/m']);
  });

  it('visits again only the rows that changed or moved', async () => {
    const rootWith = await rootsOf(list(group({ m: marked() })));
    const scan = createScan();
    const [first, second] = [{}, {}];
    scan(rootWith([first, second]));
    assert.deepEqual(scan(rootWith([first, {}])), { found: ['/0/m', '/1/m'], visited: ['', '/1', '/1/m'] });
    assert.deepEqual(scan(rootWith([second])), { found: ['/0/m'], visited: ['', '/0', '/0/m'] });
  });

  it('does not visit a moved row that had no results', async () => {
    const rootWith = await rootsOf(list(group({ inner: list(marked()) })));
    const scan = createScan();
    const row = {};
    scan(rootWith([{}, row]));
    assert.deepEqual(scan(rootWith([row])), { found: [], visited: [''] });
  });

  it('visits the same value again under another schema', async () => {
    const shared = {};
    const schema = group({ a: group({ rows: list(marked()) }), b: group({ m: marked() }) });
    assert.deepEqual((await scanOnce(schema, { a: shared, b: shared })).found, ['/b/m']);
  });

  for (const keywords of [
    { watch: { x: 'site.name', y: 'constant' } },
    { vars: { x: 'site.name' } },
    { options: { dependencies: { 'root.site.name': 'a', other: 1 } } },
  ]) {
    it(`visits a row again when what it reads changes: ${JSON.stringify(keywords)}`, async () => {
      const rootWith = await rootsOf(group({ site: {}, other: {}, rows: list(group({ m: marked(keywords) })) }));
      const scan = createScan();
      const rows = [{}];
      scan(rootWith({ rows, site: { name: 'a' } }));
      assert.deepEqual(scan(rootWith({ rows, site: { name: 'a' }, other: 1 })).visited, ['']);
      assert.deepEqual(scan(rootWith({ rows, site: { name: 'b' } })).visited, ['', '/rows', '/rows/0', '/rows/0/m']);
    });
  }
});
