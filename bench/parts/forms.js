// Opening a form and typing in it, against the peers and against ourselves at other sizes.
import { measure, onColdPage } from '../measure.js';
import { againstGoal, inTurns, median, printHeading, printRow } from '../report.js';
import { fields, rows, terms } from '../workloads.js';

/** `goals` are the greatest ratios that we allow ourselves: to open, and for a keystroke. `base` replaces the peers. */
function workloadsOf(small) {
  return [
    { label: small.label, workload: small.workload, goals: [undefined, 1] },
    { label: '1,000 fields', workload: fields(1000), goals: [0.25, 0.4] },
    { label: '1,000 rows', workload: rows(1000), goals: [0.08, 0.12] },
    { label: '10,000 fields', workload: fields(10_000), goals: [5, 2], base: '1,000 fields' },
    { label: '10,000 rows', workload: rows(10_000), goals: [2, 2], base: '1,000 rows' },
    { label: '100,000 rows', workload: rows(100_000), goals: [2, 2], base: '1,000 rows' },
    { label: '5,000 invalid rows', workload: rows(5000, { field1: -1 }), goals: [2, 2], base: '1,000 rows' },
    { label: 'An enum of 10,000 terms', workload: terms(10_000), goals: [2, 2], base: '1,000 rows' },
  ];
}

function mediansOf(results) {
  const names = Object.keys(results[0]);
  return Object.fromEntries(names.map((name) => [name, median(results.map((result) => result[name]))]));
}

function printFigures(label, form, { open, keystroke, verdict, longestTask, heap }) {
  printRow(
    label,
    form,
    open.toFixed(0),
    keystroke.toFixed(1),
    verdict.toFixed(0),
    longestTask || '< 50',
    heap.toFixed(1),
  );
}

export async function measureForms({ browser, origin, ours, peers, small, runs, only }) {
  printHeading(
    'Workload',
    'Form',
    'Open (ms)',
    'Keystroke (ms)',
    'First verdict (ms)',
    'Longest task (ms)',
    'Heap (MB)',
  );
  const ownFigures = new Map();
  const ratios = [];
  for (const { label, workload, goals, base } of workloadsOf(small).filter(({ label }) => label.includes(only))) {
    const forms = base ? [ours] : [ours, ...peers];
    const results = await inTurns(forms, runs, ({ url }) =>
      onColdPage(browser, origin, (page) => measure(page, url, workload)),
    );
    const figures = results.map(mediansOf);
    forms.forEach(({ name }, index) => printFigures(label, name, figures[index]));
    const [own, ...others] = figures;
    ownFigures.set(label, own);
    if (ownFigures.has(base)) others.push(ownFigures.get(base));
    if (!others.length) continue;
    const cells = ['open', 'keystroke'].map((name, index) => {
      const fastest = Math.min(...others.map((other) => other[name]));
      return againstGoal(own[name] / fastest, goals[index]);
    });
    ratios.push([label, base ? `schema-form on ${base}` : 'the fastest peer', ...cells]);
  }
  printHeading('Workload', 'Against', 'Open', 'Keystroke');
  for (const cells of ratios) printRow(...cells);
}
