import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { PROJECT } from '../../scripts/static-server.mjs';
import { visitWithHeldScript, SECOND_HALF } from './deferred.js';
import { enter, onForm } from './pages.js';

const BUDGET_TO_PAINT = 90_000;
const BUDGET_TO_VALIDATE = 130_000;

function gzippedBytes(files) {
  const scripts = files.filter((file) => file.endsWith('.js'));
  return scripts.reduce((sum, file) => sum + gzipSync(readFileSync(join(PROJECT, file))).length, 0);
}

/** Adds up the gzipped script that it takes to paint a schema's inputs, and to report an error in a number field. */
export async function assertWithinBudget(t, schema, path) {
  const source = `<script type="application/schema+json">${schema}</script>`;
  const { page, server, release } = await visitWithHeldScript(t, `<schema-form>${source}</schema-form>`);
  await page.waitForSelector('schema-form >>> input', { visible: true });
  const toPaint = gzippedBytes(server.requests.filter((file) => file !== SECOND_HALF));
  release();
  await enter(page, path, 'x');
  assert.ok(await onForm(page, async (form) => (await form.validate()).length));
  const toValidate = gzippedBytes(server.requests);
  t.diagnostic(`${toPaint} bytes of gzipped script to paint, and ${toValidate} to validate`);
  assert.ok(toPaint > 0 && toPaint <= BUDGET_TO_PAINT, `${toPaint} bytes to paint`);
  assert.ok(toValidate <= BUDGET_TO_VALIDATE, `${toValidate} bytes to validate`);
}
