// Usage: npm run bench -- [PART…] [--schema FILE] [--standards FOLDER] [--runs N] [--only TEXT] [--no-peers]
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../scripts/browser.mjs';
import { PROJECT, startServer } from '../scripts/static-server.mjs';
import { measureLeak, measureOpening, onColdPage } from './measure.js';
import { measureFirstVisit } from './parts/first-visit.js';
import { measureForms } from './parts/forms.js';
import { measureSmallForm, measureStandards } from './parts/opening.js';
import { measureWholeRecord } from './parts/whole-record.js';

const BENCH = join(PROJECT, 'bench');
const PEERS = ['json-editor', 'react-jsonschema-form', 'json-forms', 'jedison'];
const SHARED_STANDARDS = join(PROJECT, '../shared/data/standards');

async function measureHeap({ browser, origin, ours, small }) {
  const { before, after } = await onColdPage(browser, origin, (page) => measureLeak(page, ours.url, small.workload));
  console.log(
    `\nHeap before and after 100 forms are added and removed: ${before.toFixed(1)} MB and ${after.toFixed(1)} MB.`,
  );
}

const PARTS = {
  small: measureSmallForm,
  visit: measureFirstVisit,
  record: measureWholeRecord,
  standards: measureStandards,
  forms: measureForms,
  heap: measureHeap,
};

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    schema: { type: 'string' },
    standards: { type: 'string' },
    runs: { type: 'string', default: '3' },
    only: { type: 'string', default: '' },
    'no-peers': { type: 'boolean' },
  },
});
const unknownPart = positionals.find((part) => !Object.hasOwn(PARTS, part));
if (unknownPart) throw new Error(`There is no part "${unknownPart}". The parts are ${Object.keys(PARTS).join(', ')}.`);

const fromCaller = (path) => path && resolve(process.env.INIT_CWD ?? '.', path);

/** Not every peer reads draft-04's `exclusiveMinimum: true`, so none gets it. */
function smallForm(file) {
  const dropFlags = (key, value) => (key.startsWith('exclusiveM') && value === true ? undefined : value);
  return { label: basename(file), workload: { schema: JSON.parse(readFileSync(file, 'utf8'), dropFlags) } };
}

async function bundlePeers() {
  if (!existsSync(join(BENCH, 'node_modules/jedison')))
    spawnSync('npm ci --ignore-scripts --no-audit --no-fund', { cwd: BENCH, stdio: ['ignore', 2, 2], shell: true });
  await build({
    entryPoints: PEERS.map((name) => join(BENCH, `forms/${name}.js`)),
    bundle: true,
    minify: true,
    format: 'esm',
    define: { 'process.env.NODE_ENV': '"production"' },
    outdir: join(BENCH, 'node_modules/.bundles'),
  });
  return PEERS.map((name) => ({ name, url: `/bench/node_modules/.bundles/${name}.js` }));
}

const peers = flags['no-peers'] ? [] : await bundlePeers();
const server = await startServer({ folders: ['bench', 'dist'] });
const browser = await puppeteer.launch({ ...(await launchOptions()), protocolTimeout: 600_000 });
const setting = {
  browser,
  origin: server.origin,
  ours: { name: '**schema-form**', url: '/bench/forms/schema-form.js' },
  peers,
  small: smallForm(fromCaller(flags.schema) ?? join(PROJECT, 'schemas/groundwater.json')),
  standardsFolder: fromCaller(flags.standards) ?? (existsSync(SHARED_STANDARDS) ? SHARED_STANDARDS : undefined),
  runs: Number(flags.runs),
  only: flags.only,
};

try {
  console.log(`${await browser.version()}, ${cpus().length} × ${cpus()[0].model}. --runs ${flags.runs}.`);
  // The browser's first page also pays for its start, such as finding fonts.
  await onColdPage(browser, server.origin, (page) => measureOpening(page, setting.ours.url, setting.small.workload));
  for (const part of positionals.length ? positionals : Object.keys(PARTS)) await PARTS[part](setting);
} finally {
  await browser.close();
  await server.close();
}
