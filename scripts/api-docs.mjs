// Writes custom-elements.json from the elements' comments, and docs/api.md and types/elements.d.ts from that.
// With --check it only compares.
import { readFileSync, writeFileSync } from 'node:fs';
import { apiPage } from './docs/api-page.mjs';
import { elementTypes } from './docs/element-types.mjs';
import { createManifest } from './docs/manifest.mjs';

const manifest = createManifest();
const outputs = {
  'custom-elements.json': `${JSON.stringify(manifest, null, 2)}\n`,
  'docs/api.md': apiPage(manifest),
  'types/elements.d.ts': elementTypes(manifest),
};

for (const [file, text] of Object.entries(outputs)) {
  if (!process.argv.includes('--check')) writeFileSync(file, text);
  else if (readFileSync(file, 'utf8') !== text) throw new Error(`${file} is out of date. Run: npm run docs`);
}
