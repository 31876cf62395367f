// Opening alone, which is quick enough for many runs: the small form, and the records of real standards.
import { measureOpening, onColdPage, onNewPage } from '../measure.js';
import { againstGoal, inTurns, median, printHeading, printRow } from '../report.js';
import { standards } from '../standards.js';

/** A small form's time moves the most from run to run. */
const MORE_RUNS = 7;

async function compare({ browser, origin, ours, peers }, { label, workload, goal, runs, onPage }) {
  const forms = [ours, ...peers];
  const failed = new Set();
  const results = await inTurns(forms, runs, async (form) => {
    if (failed.has(form)) return Infinity;
    try {
      return await onPage(browser, origin, (page, pause) => measureOpening(page, form.url, workload, pause));
    } catch (error) {
      if (form === ours) throw error;
      failed.add(form);
      return Infinity;
    }
  });
  const times = results.map(median);
  const [own, ...others] = times;
  const fastest = Math.min(...others);
  const cells = times.map((time) => (time === Infinity ? 'fails' : time.toFixed(0)));
  printRow(label, ...cells, fastest === Infinity ? '' : againstGoal(own / fastest, goal));
}

function printForms({ ours, peers }) {
  printHeading('Open (ms)', ...[ours, ...peers].map(({ name }) => name), 'Against the fastest peer');
}

export async function measureSmallForm(setting) {
  const { label, workload } = setting.small;
  const runs = setting.runs * MORE_RUNS;
  printForms(setting);
  await compare(setting, { label: `${label}, settled`, workload, goal: 0.7, runs, onPage: onColdPage });
  await compare(setting, { label: `${label}, just loaded`, workload, goal: 1, runs, onPage: onNewPage });
}

export async function measureStandards(setting) {
  const { standardsFolder, runs, only } = setting;
  if (!standardsFolder) {
    console.log('\nSkipped: the standards, which need --standards.');
    return;
  }
  printForms(setting);
  for (const { label, workload } of standards(standardsFolder).filter(({ label }) => label.includes(only))) {
    await compare(setting, { label, workload, goal: 0.5, runs, onPage: onColdPage });
  }
}
