// From asking for a page, with an empty cache and a slow network, until its inputs are painted.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { PROJECT, startServer } from '../../scripts/static-server.mjs';
import { againstGoal, inTurns, median, printHeading, printRow } from '../report.js';

const BYTES_PER_SECOND = 1_600_000 / 8;
const NETWORK = { download: BYTES_PER_SECOND, upload: BYTES_PER_SECOND, latency: 150 };

/** Each page is the least that its form needs: one script, and the schema from its own address. */
function pagesOf(jsonEditorUrl) {
  const start = '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">';
  return {
    '/schema-form.html': `${start}<script type="module" src="/dist/schema-form.js"></script>
      <form><schema-form src="/schema.json"></schema-form></form>`,
    '/json-editor.html': `${start}<form><div></div></form><script type="module">
      import { open } from '${jsonEditorUrl}';
      open(document.querySelector('div'), await (await fetch('/schema.json')).json());</script>`,
  };
}

function startGzipServer(texts) {
  const types = { html: 'text/html', json: 'application/json', js: 'text/javascript' };
  const zipped = new Map();
  const handle = ({ pathname }, _request, response) => {
    const isScript = /^\/(dist|bench)\/.*\.js$/.test(pathname);
    if (!isScript && !texts[pathname]) return false;
    if (!zipped.has(pathname)) zipped.set(pathname, gzipSync(texts[pathname] ?? readFileSync(join(PROJECT, pathname))));
    response.writeHead(200, { 'content-type': types[pathname.split('.').at(-1)], 'content-encoding': 'gzip' });
    response.end(zipped.get(pathname));
    return true;
  };
  return startServer({ folders: [], handle });
}

/** Runs in the page, before its own scripts. */
function watchForInputs() {
  window.painted = new Promise((resolve) => {
    const look = () => {
      const root = document.querySelector('schema-form')?.shadowRoot ?? document;
      if (root.querySelector('input[type="text"]')) setTimeout(() => resolve(performance.now()));
      else requestAnimationFrame(look);
    };
    requestAnimationFrame(look);
  });
}

async function visit(browser, url) {
  const context = await browser.createBrowserContext();
  try {
    const page = await context.newPage();
    await page.setViewport({ width: 1280, height: 800 });
    await page.emulateNetworkConditions(NETWORK);
    await page.evaluateOnNewDocument(watchForInputs);
    await page.goto(url, { waitUntil: 'domcontentloaded' });
    return await page.evaluate('painted');
  } finally {
    await context.close();
  }
}

export async function measureFirstVisit({ browser, peers, small, runs }) {
  const jsonEditor = peers.find(({ name }) => name === 'json-editor');
  const pages = pagesOf(jsonEditor?.url);
  const server = await startGzipServer({ ...pages, '/schema.json': JSON.stringify(small.workload.schema) });
  try {
    const paths = Object.keys(pages).slice(0, jsonEditor ? 2 : 1);
    const results = await inTurns(paths, runs * 3, (path) => visit(browser, server.origin + path));
    const [own, other] = results.map(median);
    printHeading('First visit (ms)', 'schema-form', 'json-editor', 'Ratio');
    printRow(small.label, own.toFixed(0), other?.toFixed(0) ?? '', other ? againstGoal(own / other, 0.85) : '');
  } finally {
    await server.close();
  }
}
