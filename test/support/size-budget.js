import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { PROJECT } from '../../scripts/static-server.mjs';
import { enter, html, onForm, site, visit } from './pages.js';

const BUDGET_BYTES = 130_000;

/** Opens a schema, makes an error in a number field, and adds up the gzipped script that this fetched. */
export async function assertWithinBudget(t, schema, path) {
  const { origin, requests } = await site(t, {
    '/page': html('<schema-form src="/schema.json"></schema-form>'),
    '/schema.json': schema,
  });
  const page = await visit(t, `${origin}/page`);
  await enter(page, path, 'x');
  assert.ok(await onForm(page, async (form) => (await form.validate()).length));
  const bytes = requests
    .filter((file) => file.endsWith('.js'))
    .reduce((sum, file) => sum + gzipSync(readFileSync(join(PROJECT, file))).length, 0);
  t.diagnostic(`${bytes} bytes of gzipped script`);
  assert.ok(bytes > 0 && bytes <= BUDGET_BYTES, `${bytes} bytes`);
}
