import { render } from '../../src/render/index.ts';

/** The rendered files' contents, by path. */
export async function filesOf(templates, record, options) {
  const { files } = await render(templates, record, options);
  return Object.fromEntries(files.map(({ path, content }) => [path, content]));
}

/** What one template gives, as a file of this name. */
export async function renderOne(template, record = {}, options = {}, name = 'out.txt') {
  const files = await filesOf({ [`${name}.hbs`]: template }, record, options);
  return files[name];
}
