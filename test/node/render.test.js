import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { render, RenderError } from 'schema-form/render';

describe('render in the built package', () => {
  const schema = { properties: { sites: { title: 'Sites', items: { type: 'string' } } } };
  const templates = {
    'sites.xml.hbs': '<{{title_of "sites"}}>{{#each sites}}{{> site}}{{/each}}',
    '_site.hbs': '[{{this}}]',
  };

  it('gives escaped files, with partials and the schema’s titles', async () => {
    assert.deepEqual(await render(templates, { sites: ['a&b', 'c'] }, { schema }), {
      files: [{ path: 'sites.xml', content: '<Sites>[a&amp;b][c]' }],
      console: '',
    });
  });

  it('rejects an invalid record with its errors', () =>
    assert.rejects(render(templates, { sites: [1] }, { schema }), ({ errors }) => {
      assert.deepEqual(
        errors.map(({ path }) => path),
        [['sites', 0]],
      );
      return true;
    }));

  it('rejects a failing template with the exported RenderError', () =>
    assert.rejects(
      render({ 'a.hbs': '\n{{nope 1}}' }, {}),
      (error) => error instanceof RenderError && error.line === 2,
    ));
});
