// Times `validate` and `convert` on 10,000 and 100,000 rows, and prints the table of docs/spreadsheets.md.
// It needs a built lib/. An argument gives the number of runs, of which the fastest counts.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CLI = fileURLToPath(new URL('../lib/cli.js', import.meta.url));
const RUNS = Number(process.argv[2] ?? 3);
const ROW_COUNTS = [10_000, 100_000];
const TASKS = {
  'JSON to CSV': 'convert --out wells.csv wells.json',
  'JSON to xlsx': 'convert --out wells.xlsx wells.json',
  'CSV to JSON': 'convert --out back.json wells.csv',
  'xlsx to JSON': 'convert --out back.json wells.xlsx',
  'Validate CSV': 'validate wells.csv',
  'Validate xlsx': 'validate wells.xlsx',
};
const REPORT_USAGE = `process.on('exit', () => require('node:fs').writeSync(3, JSON.stringify(process.resourceUsage())));`;

const SCHEMA = {
  type: 'object',
  required: ['id', 'depth'],
  properties: {
    id: { type: 'string', pattern: '^\\d{8}$' },
    depth: { type: 'number', minimum: 0 },
    drilled: { type: 'string', format: 'date' },
    active: { type: 'boolean' },
    use: { enum: ['domestic', 'irrigation', 'monitoring'] },
    site: { type: 'object', properties: { lat: { type: 'number' }, lon: { type: 'number' } } },
    tags: { type: 'array', items: { type: 'string' } },
  },
};

function wellAt(_, index) {
  return {
    id: String(index).padStart(8, '0'),
    depth: (index % 4000) / 4,
    drilled: new Date(Date.UTC(1990, 0, index % 12_000)).toISOString().slice(0, 10),
    active: index % 2 === 0,
    use: SCHEMA.properties.use.enum[index % 3],
    site: { lat: (400_000 + index) / 10_000, lon: -(1_100_000 + index) / 10_000 },
    tags: ['usgs', `basin ${index % 50}`],
  };
}

function measure(folder, task) {
  const parameters = ['--require=./usage.cjs', CLI, ...task.split(' '), '--schema=schema.json'];
  const run = spawnSync(process.execPath, parameters, { cwd: folder, stdio: ['ignore', 'pipe', 'pipe', 'pipe'] });
  if (run.status !== 0) throw new Error(`${task} failed: ${run.stdout}${run.stderr}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(run.output[3]);
  return { seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 };
}

function fastest(folder, task) {
  const runs = Array.from({ length: RUNS }, () => measure(folder, task));
  const [{ seconds, megabytes }] = runs.sort((a, b) => a.seconds - b.seconds);
  return `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`;
}

const folder = mkdtempSync(join(tmpdir(), 'schema-form-bench-'));
try {
  writeFileSync(join(folder, 'usage.cjs'), REPORT_USAGE);
  writeFileSync(join(folder, 'schema.json'), JSON.stringify(SCHEMA));
  const table = {};
  for (const length of ROW_COUNTS) {
    writeFileSync(join(folder, 'wells.json'), JSON.stringify(Array.from({ length }, wellAt)));
    for (const [name, task] of Object.entries(TASKS)) {
      table[name] = { ...table[name], [`${length} rows`]: fastest(folder, task) };
    }
    for (const file of ['wells.json', 'wells.csv', 'wells.xlsx']) {
      const megabytes = statSync(join(folder, file)).size / 2 ** 20;
      table[file] = { ...table[file], [`${length} rows`]: `${megabytes.toFixed(1)} MB` };
    }
  }
  console.table(table);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
