const KEYSTROKES = 8;
/** Longer than any form's debounce, so that each keystroke pays for its own validation. */
const PAUSE_MS = 350;
const SETTLING_MS = 2000;
const PAUSE_AFTER_SCRIPT_MS = 100;
const LONGEST_OPENING_MS = 15_000;

const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Runs in the page. The script is loaded already, and the clock stops after the first paint of the form. */
async function openInPage(url, text, pause) {
  const { open } = await import(url);
  const { schema, value } = JSON.parse(text);
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  window.longTasks = [];
  await painted();
  new PerformanceObserver((list) =>
    window.longTasks.push(...list.getEntries().map(({ duration }) => duration)),
  ).observe({ type: 'longtask' });
  await new Promise((resolve) => setTimeout(resolve, pause));

  const start = performance.now();
  window.form = await open(document.querySelector('form > div'), schema, value);
  await painted();
  const opened = performance.now() - start;
  if (!window.form.root.querySelector('input, select, textarea, button')) throw new Error(`${url} drew no form.`);
  await window.form.verdict();
  return { open: opened, verdict: performance.now() - start };
}

async function busyMilliseconds(page) {
  return (await page.metrics()).TaskDuration * 1000;
}

async function untilQuiet(page) {
  for (
    let before = -Infinity, now = await busyMilliseconds(page);
    now - before > 5;
    now = await busyMilliseconds(page)
  ) {
    before = now;
    await sleep(PAUSE_MS);
  }
}

export async function heapMegabytes(page) {
  const session = await page.createCDPSession();
  for (let round = 0; round < 3; round++) await session.send('HeapProfiler.collectGarbage');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  await session.detach();
  return usedSize / 2 ** 20;
}

/** A page with an empty cache, straight after its load. */
export async function onNewPage(browser, origin, work) {
  const context = await browser.createBrowserContext();
  try {
    const page = await context.newPage();
    await page.setViewport({ width: 1280, height: 800 });
    await page.goto(`${origin}/bench/page.html`);
    return await work(page);
  } finally {
    await context.close();
  }
}

/** The same once it has settled: a new window keeps the browser's own processes busy for a while. */
export function onColdPage(browser, origin, work) {
  return onNewPage(browser, origin, async (page) => {
    await sleep(SETTLING_MS);
    return work(page, PAUSE_AFTER_SCRIPT_MS);
  });
}

/** Rejects if the form takes so long that it is no rival, as a peer does on some schemas that refer to themselves. */
export async function measureOpening(page, url, workload, pause = 0) {
  const signal = AbortSignal.timeout(LONGEST_OPENING_MS);
  const tooLong = new Promise((_resolve, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
  const { open } = await Promise.race([page.evaluate(openInPage, url, JSON.stringify(workload), pause), tooLong]);
  return open;
}

export async function measure(page, url, workload) {
  const times = await page.evaluate(openInPage, url, JSON.stringify(workload), PAUSE_AFTER_SCRIPT_MS);
  await untilQuiet(page);
  await page.evaluate(() => {
    const isText = (input) =>
      input.offsetParent && !input.inputMode && !input.closest('[part="row-finder"]') && !/^[\d.]+$/.test(input.value);
    const input = [...window.form.root.querySelectorAll('input[type="text"], input:not([type])')].find(isText);
    input.focus();
    input.setSelectionRange(input.value.length, input.value.length);
  });
  await untilQuiet(page);

  const before = await busyMilliseconds(page);
  for (let key = 0; key < KEYSTROKES; key++) {
    await page.keyboard.press('z');
    await sleep(PAUSE_MS);
  }
  const keystroke = ((await busyMilliseconds(page)) - before) / KEYSTROKES;
  const longestTask = await page.evaluate(() => Math.max(0, ...window.longTasks));
  const heap = await heapMegabytes(page);
  await untilQuiet(page);
  const isStored = await page.evaluate(
    (typed) => JSON.stringify(window.form.value()).includes(typed),
    'z'.repeat(KEYSTROKES),
  );
  if (!isStored) throw new Error(`${url} did not store what was typed.`);
  return { ...times, keystroke, longestTask, heap };
}

/** The heap before and after a hundred forms have come and gone. Some come first, so that their code is compiled. */
export async function measureLeak(page, url, workload) {
  const addAndRemove = (count) =>
    page.evaluate(
      async (module, { schema, value }, times) => {
        const container = document.querySelector('form > div');
        for (let time = 0; time < times; time++) {
          await (await (await import(module)).open(container, schema, value)).verdict();
          container.replaceChildren();
        }
        await new Promise((resolve) => setTimeout(resolve, 500));
      },
      url,
      workload,
      count,
    );
  await addAndRemove(20);
  const before = await heapMegabytes(page);
  await addAndRemove(100);
  return { before, after: await heapMegabytes(page) };
}
