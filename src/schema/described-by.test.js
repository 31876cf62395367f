import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { group, list, text } from '../../test/support/record.js';
import { failuresOf, prepare, rootField } from '../../test/support/unit.js';

const forForm = { lenient: true, discriminators: true };
const definitions = { well: group({ depth: { type: 'number' } }), lake: group({ name: text() }) };

function site(href, path = 'root.kind') {
  const details = { type: 'object', watch: { kind: path }, links: [{ rel: 'describedBy', href }] };
  return group({ kind: text({ enum: ['well', 'lake'] }), details }, { id: 'site' });
}

const keysOfDetails = async (schema, record, path = []) => [
  ...(await rootField({ ...schema, definitions }, record, forForm)).at([...path, 'details']).schema.keys,
];

describe('a describedBy link', () => {
  const href = '#/definitions/{{kind}}';

  it('gives a field the schema that the watched field names', async () => {
    assert.deepEqual(await keysOfDetails(site(href), { kind: 'well' }), ['depth']);
    assert.deepEqual(await keysOfDetails(site(href), { kind: 'lake' }), ['name']);
    assert.deepEqual(await keysOfDetails(site(href), {}), []);
    assert.deepEqual(await keysOfDetails(list(site(href, 'site.kind')), [{ kind: 'lake' }], [0]), ['name']);
    assert.deepEqual(await keysOfDetails(site('#/definitions/well'), {}), ['depth']);
  });

  it('counts in the form, and not in the standard’s verdict', async () => {
    const given = [
      { ...site(href), definitions },
      { kind: 'well', details: { depth: 'x' } },
    ];
    assert.deepEqual(await failuresOf(...given, forForm), ['/details/depth type']);
    assert.deepEqual(await failuresOf(...given), []);
  });

  for (const [schema, reason] of [
    [site('https://example.org/{{kind}}'), 'leads out of the schema'],
    [list(site(href)), 'does not watch one enum beside it'],
    [site('#/other/{{kind}}'), 'finds no schema at "#/other/well"'],
  ]) {
    it(`is ignored with a warning if it ${reason}`, async () => {
      const { warnings } = await prepare({ ...schema, definitions }, forForm);
      assert.ok(warnings.some((warning) => warning.includes(reason)));
    });
  }
});
