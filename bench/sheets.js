// Writes and reads sheets of 20 columns, in Node and in Chromium.
// Usage: node --expose-gc bench/sheets.js [csv] [xlsx]
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../scripts/browser.mjs';

const ROW_COUNTS = [10_000, 100_000];
const formats = process.argv.length > 2 ? process.argv.slice(2) : ['csv', 'xlsx'];

const { outputFiles } = await build({
  entryPoints: [fileURLToPath(new URL('sheets-workload.js', import.meta.url))],
  bundle: true,
  format: 'esm',
  write: false,
});
const workloadUrl = `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`;

/** A page is sent this function's source, so it uses nothing around it. */
async function measure(url, format, rowCount) {
  const { measureSheet } = await import(url);
  return measureSheet(format, rowCount, () => {
    globalThis.gc();
    if (performance.memory) return performance.memory.usedJSHeapSize;
    return process.memoryUsage().heapUsed;
  });
}

if (!globalThis.gc) throw new Error('Run this with node --expose-gc, so that it can measure the heap.');
const options = await launchOptions();
const args = [...options.args, '--js-flags=--expose-gc', '--enable-precise-memory-info'];
const browser = await puppeteer.launch({ ...options, args });
const figures = {};
try {
  for (const format of formats) {
    for (const rowCount of ROW_COUNTS) {
      const name = `${format}, ${rowCount} rows`;
      figures[`${name}, Node`] = await measure(workloadUrl, format, rowCount);
      const page = await browser.newPage();
      figures[`${name}, Chromium`] = await page.evaluate(measure, workloadUrl, format, rowCount);
      await page.close();
    }
  }
} finally {
  await browser.close();
}
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
console.table(figures);
