// Runs the React and Vue recipes of docs/frameworks.md, on the real frameworks and the package's own entry.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { build } from 'esbuild';
import { compileScript, parse } from 'vue/compiler-sfc';
import { PROJECT } from '../../scripts/static-server.mjs';
import { enter, html, onForm, site, visit } from '../support/pages.js';

const page = readFileSync(new URL('../../docs/frameworks.md', import.meta.url), 'utf8');
const recipe = (language) => new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, 's').exec(page)[1];

const PROPS =
  "{ schema: { properties: { site: { type: 'string' }, depth: { type: 'number', minimum: 0 } } }, initial: { site: 'stored' }, onSave: (record) => (window.saved = JSON.stringify(record)) }";
const vueOptions = {
  id: 'recipe',
  inlineTemplate: true,
  genDefaultAs: 'RunForm',
  templateOptions: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('schema-') } },
};

const APPS = {
  React: `${recipe('jsx')}
    import { StrictMode } from 'react'; import { createRoot } from 'react-dom/client';
    createRoot(document.querySelector('main')).render(<StrictMode><RunForm {...${PROPS}} /></StrictMode>);`,
  Vue: `${compileScript(parse(recipe('vue'), { templateParseOptions: vueOptions.templateOptions.compilerOptions }).descriptor, vueOptions).content}
    import { createApp } from 'vue'; createApp(RunForm, ${PROPS}).mount('main');`,
};

for (const [name, contents] of Object.entries(APPS)) {
  test(`the ${name} recipe holds the record, and does not disturb the typing`, async (t) => {
    const { outputFiles } = await build({
      stdin: { contents, loader: 'jsx', resolveDir: PROJECT },
      bundle: true,
      write: false,
      format: 'esm',
      jsx: 'automatic',
      logLevel: 'error',
    });
    const { origin } = await site(t, {
      '/page': html('<main></main>', '<script type="module" src="/app.js"></script>'),
      '/app.js': outputFiles[0].text,
    });
    const tab = await visit(t, `${origin}/page`);
    await enter(tab, ['depth'], '-1');
    await tab.keyboard.press('Enter');
    assert.equal(await tab.evaluate('window.saved'), undefined);
    await enter(tab, ['depth'], '1,50');
    assert.deepEqual(await onForm(tab, (form) => [form.shadowRoot.activeElement.value, form.canUndo]), ['1,50', true]);
    await tab.keyboard.press('Enter');
    assert.equal(await tab.evaluate('window.saved'), '{"site":"stored","depth":1.5}');
  });
}
