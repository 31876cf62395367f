// Finds the browser that tests and benchmarks run in.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const CACHE = fileURLToPath(new URL('../node_modules/.cache/browser', import.meta.url));
const CHROME_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];
const QUIET_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function findProgram(variable, names) {
  const named = process.env[variable];
  if (named && !existsSync(named)) throw new Error(`${variable} is ${named}, which does not exist.`);
  const folders = (process.env.PATH ?? '').split(delimiter);
  return named || names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** This package carries Chromium inside it, so the npm registry is all that must be reachable. */
async function packagedChromium() {
  if (!existsSync(join(CACHE, 'node_modules/@sparticuz/chromium'))) {
    writeFileSync(join(CACHE, 'package.json'), '{"private":true}');
    const { status } = spawnSync('npm install --no-audit --no-fund @sparticuz/chromium@138', {
      cwd: CACHE,
      stdio: 'inherit',
      shell: true,
    });
    if (status !== 0)
      throw new Error('Chromium could not be installed. Install Chrome or Chromium, or set CHROME_PATH.');
  }
  // With this set, the package also unpacks the system libraries that a bare machine lacks.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  const entry = createRequire(join(CACHE, 'package.json')).resolve('@sparticuz/chromium');
  const { default: chromium } = await import(pathToFileURL(entry));
  return (chromium.default ?? chromium).executablePath();
}

async function downloadedChrome() {
  const { install, resolveBuildId, detectBrowserPlatform } = await import('@puppeteer/browsers');
  const buildId = await resolveBuildId('chrome', detectBrowserPlatform(), 'stable');
  return (await install({ browser: 'chrome', buildId, cacheDir: CACHE })).executablePath;
}

/** Puppeteer's launch options for Chromium, or for Firefox. */
export async function launchOptions(browser = 'chromium') {
  if (browser === 'firefox') {
    const executablePath = findProgram('FIREFOX_PATH', ['firefox-esr', 'firefox']);
    if (!executablePath) throw new Error('Firefox was not found. Install it, or set FIREFOX_PATH.');
    return { browser, executablePath, headless: true, args: [] };
  }
  // Chromium refuses to start as root with its sandbox on.
  const args = process.getuid?.() === 0 ? [...QUIET_FLAGS, '--no-sandbox'] : QUIET_FLAGS;
  const executablePath = findProgram('CHROME_PATH', CHROME_NAMES);
  if (executablePath) return { executablePath, headless: true, args };

  console.log(`No browser was found by CHROME_PATH or PATH, so Chromium is being set up in ${CACHE}.`);
  mkdirSync(CACHE, { recursive: true });
  if (process.platform === 'linux' && process.arch === 'x64')
    return { executablePath: await packagedChromium(), headless: 'shell', args };
  return { executablePath: await downloadedChrome(), headless: true, args };
}
