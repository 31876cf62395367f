import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { render } from './index.ts';

const warningsOf = async (template, record, options, file = 'a.hbs') =>
  (await render({ [file]: template }, record, options)).warnings;

describe('a block with no argument', () => {
  it('is warned of once, if nothing has its name', async () => {
    for (const file of ['a.hbs', 'a.mustache']) {
      const warnings = await warningsOf(
        '{{#rows}}\n{{#trim_block}}a{{/trim_block}}{{/rows}}',
        { rows: [1, 2] },
        {},
        file,
      );
      assert.equal(warnings.length, 1);
      assert.match(
        warnings[0],
        new RegExp(`^${file}:2: {{#trim_block}} is neither a helper nor a field`.replaceAll('{', '\\{')),
      );
    }
  });

  it('is not, if the record or the schema has the name anywhere', async () => {
    const schema = { properties: { rows: { items: { properties: { note: {} } } } } };
    const template = '{{#rows}}{{#note}}a{{/note}}{{#flag}}b{{/flag}}{{^gone}}c{{/gone}}{{/rows}}';
    assert.equal(await warningsOf(template, { rows: [{}], other: { flag: true } }, { schema }), undefined);
  });
});

it('a run with no file says why', async () => {
  assert.match(
    (await warningsOf('{{#each rows}}\n### FILE a\n### /FILE\n{{/each}}', {}))[0],
    /No ### FILE of a.hbs was reached/,
  );
  assert.match((await warningsOf('a', {}, {}, '_a.hbs'))[0], /Every template is a partial/);
});

it('### CLEAN is named as not run', async () => {
  assert.deepEqual(await warningsOf('\n### CLEAN *\n### FILE a\n### /FILE', {}), [
    'a.hbs:2: ### CLEAN is not run: no file is ever deleted.',
  ]);
});
