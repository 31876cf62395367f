// Usage: npm run bench -- [--schema FILE] [--runs N] [--only TEXT] [--no-peers]
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../scripts/browser.mjs';
import { PROJECT, startServer } from '../scripts/static-server.mjs';
import { measure, measureLeak, onColdPage } from './measure.js';
import { fields, rows, terms } from './workloads.js';

const { values: flags } = parseArgs({
  options: {
    schema: { type: 'string' },
    runs: { type: 'string', default: '3' },
    only: { type: 'string', default: '' },
    'no-peers': { type: 'boolean' },
  },
});
const BENCH = join(PROJECT, 'bench');
const OURS = '/bench/forms/schema-form.js';
const PEERS = flags['no-peers'] ? [] : ['json-editor', 'react-jsonschema-form', 'json-forms', 'jedison'];
const file = flags.schema
  ? resolve(process.env.INIT_CWD ?? '.', flags.schema)
  : join(PROJECT, 'schemas/groundwater.json');

/** Not every peer reads draft-04's `exclusiveMinimum: true`, so none gets it. */
function schemaFile(file) {
  return {
    schema: JSON.parse(readFileSync(file, 'utf8'), (key, value) =>
      key.startsWith('exclusiveM') && value === true ? undefined : value,
    ),
    value: undefined,
  };
}

/** Each workload, with the greatest ratios to the fastest peer that we allow ourselves: to open, and for a keystroke. */
const COMPARED = [
  [basename(file), schemaFile(file), [1, 1]],
  ['1,000 fields', fields(1000), [0.33, 0.6]],
  ['1,000 rows', rows(1000), [0.1, 0.15]],
];

/** The same, against ourselves on an earlier workload. */
const SCALED = [
  ['10,000 fields', fields(10_000), [5, 2], '1,000 fields'],
  ['10,000 rows', rows(10_000), [2, 2], '1,000 rows'],
  ['5,000 rows, each with an error', rows(5000, { field1: -1 }), [2, 2], '1,000 rows'],
  ['An enum of 10,000 terms', terms(10_000), [2, 2], '1,000 rows'],
];

async function bundlePeers() {
  if (!existsSync(join(BENCH, 'node_modules/jedison')))
    spawnSync('npm ci --ignore-scripts --no-audit --no-fund', { cwd: BENCH, stdio: ['ignore', 2, 2], shell: true });
  const entryPoints = PEERS.map((name) => join(BENCH, `forms/${name}.js`));
  await build({
    entryPoints,
    bundle: true,
    minify: true,
    format: 'esm',
    define: { 'process.env.NODE_ENV': '"production"' },
    outdir: join(BENCH, 'node_modules/.bundles'),
  });
}

if (PEERS.length) await bundlePeers();
const server = await startServer({ folders: ['bench', 'dist'] });
const browser = await puppeteer.launch({ ...(await launchOptions()), protocolTimeout: 600_000 });

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
const line = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const heading = (...cells) => [console.log(), line(...cells), line(...cells.map(() => '---'))];

/** The forms take turns, so that a slow spell of the machine does not fall on one of them. */
async function medians(label, forms, workload) {
  const rounds = [];
  for (let run = 0; run < Number(flags.runs); run++) {
    const round = [];
    for (const [, url] of forms)
      round.push(await onColdPage(browser, server.origin, (page) => measure(page, url, workload)));
    rounds.push(round);
  }
  return forms.map(([form], index) => {
    const result = Object.fromEntries(
      Object.keys(rounds[0][index]).map((name) => [name, median(rounds.map((round) => round[index][name]))]),
    );
    line(
      label,
      form,
      result.open.toFixed(0),
      result.keystroke.toFixed(1),
      result.verdict.toFixed(0),
      result.longestTask || '< 50',
      result.heap.toFixed(1),
    );
    return result;
  });
}

try {
  console.log(
    `${await browser.version()}, ${cpus().length} × ${cpus()[0].model}. Medians of ${flags.runs} cold pages.`,
  );
  // The browser's first page also pays for its start, such as finding fonts.
  await onColdPage(browser, server.origin, (page) => measure(page, OURS, COMPARED[0][1]));
  heading('Workload', 'Form', 'Open (ms)', 'Keystroke (ms)', 'First verdict (ms)', 'Longest task (ms)', 'Heap (MB)');
  const [ours, ratios] = [new Map(), []];
  for (const [label, workload, goals, base] of [...COMPARED, ...SCALED].filter(([name]) => name.includes(flags.only))) {
    const peers = base ? [] : PEERS.map((peer) => [peer, `/bench/node_modules/.bundles/${peer}.js`]);
    const [own, ...others] = await medians(label, [['**schema-form**', OURS], ...peers], workload);
    ours.set(label, own);
    if (ours.has(base)) others.push(ours.get(base));
    const cells = ['open', 'keystroke'].map((name, index) => {
      const ratio = own[name] / Math.min(...others.map((other) => other[name]));
      return `${ratio.toFixed(3)} (${ratio <= goals[index] ? 'goal' : 'misses'} ${goals[index]})`;
    });
    if (others.length) ratios.push([label, base ? `schema-form on ${base}` : 'the fastest peer', ...cells]);
  }
  heading('Workload', 'Against', 'Open', 'Keystroke');
  for (const cells of ratios) line(...cells);
  const { before, after } = await onColdPage(browser, server.origin, (page) => measureLeak(page, OURS, COMPARED[0][1]));
  console.log(
    `\nHeap before and after 100 forms are added and removed: ${before.toFixed(1)} MB and ${after.toFixed(1)} MB.`,
  );
} finally {
  await browser.close();
  await server.close();
}
