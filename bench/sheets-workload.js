// Runs in Node and in a page.
import { writeCsv } from '../src/sheets/csv/write-csv.ts';
import { readSheets } from '../src/sheets/read-sheets.ts';
import { writeXlsx } from '../src/sheets/xlsx/index.ts';

const WRITERS = { csv: writeCsv, xlsx: writeXlsx };
const COLUMN_COUNT = 20;
const CELL_MAKERS = [
  ['text', (row) => ({ kind: 'text', text: `0${1_000_000 + row}` })],
  ['number', (row) => ({ kind: 'number', digits: String(row / 8) })],
  ['text', (row) => ({ kind: 'text', text: `Höhe ${row % 500}, north` })],
  ['boolean', (row) => ({ kind: 'boolean', value: row % 2 === 0 })],
  ['date', (row) => ({ kind: 'date', text: `2021-03-${10 + (row % 20)}` })],
];

function sheetOf(rowCount) {
  const makers = Array.from({ length: COLUMN_COUNT }, (_, index) => CELL_MAKERS[index % CELL_MAKERS.length]);
  return {
    name: 'Wells',
    columns: makers.map(([type], index) => ({ header: `Field ${index}`, type, isRequired: false })),
    rows: Array.from({ length: rowCount }, (_, row) => makers.map(([, make], column) => make(row + column))),
  };
}

/** Also gives the longest wait of a timer, which is how long a page would not respond. */
async function timed(work) {
  const start = performance.now();
  let lastTick = start;
  let longestPause = 0;
  const tick = () => {
    longestPause = Math.max(longestPause, performance.now() - lastTick);
    lastTick = performance.now();
  };
  const timer = setInterval(tick, 1);
  const result = await work();
  tick();
  clearInterval(timer);
  return { result, time: performance.now() - start, longestPause };
}

/** `heapSize` collects garbage, and gives the bytes in use. */
export async function measureSheet(format, rowCount, heapSize) {
  const sheet = sheetOf(rowCount);
  const writing = await timed(() => WRITERS[format](sheet));
  const heapBefore = heapSize();
  const reading = await timed(() => readSheets(writing.result));
  const heap = heapSize() - heapBefore;
  if (reading.result[0].rows.length !== sheet.rows.length + 1) throw new Error('Rows were lost.');
  return {
    'File, MB': Number((writing.result.length / 2 ** 20).toFixed(1)),
    'Write, ms': Math.round(writing.time),
    'Read, ms': Math.round(reading.time),
    'Longest pause, ms': Math.round(Math.max(writing.longestPause, reading.longestPause)),
    'Heap of the rows, MB': Math.round(heap / 2 ** 20),
  };
}
