import assert from 'node:assert/strict';
import { test } from 'node:test';
import { group, list, rootOf, text } from '../../../test/support/record.js';
import { stateOf } from '../../record/state.ts';
import { exportRows } from './export-rows.ts';
import { ImportPlan } from './import-plan.ts';
import { importRows } from './import-rows.ts';
import { lostPaths } from './same-rows.ts';

const schema = list(
  group({
    name: text(),
    unit: text({ default: 'm' }),
    depth: { type: 'number', minimum: 0 },
    id: text({ readOnly: true }),
    pin: text({ format: 'password' }),
    code: text({ format: 'hidden' }),
  }),
);
const sheetOf = (...lines) => ({
  name: '',
  epoch: 1900,
  isHidden: false,
  rows: lines.map((line) => line.split('|').map((cell) => (cell ? { kind: 'text', text: cell } : undefined))),
});
const previewOf = (root, ...lines) => new ImportPlan(root, sheetOf(...lines)).preview();
const imported = (root, preview, mode) => importRows(preview, mode)(root, stateOf(root.exact)).state.exact.value;

test('a field with no column takes its default, and an empty cell does not', async () => {
  const root = await rootOf(schema, []);
  assert.deepEqual(imported(root, previewOf(root, 'name', 'a'), 'add'), [{ name: 'a', unit: 'm' }]);
  assert.deepEqual(imported(root, previewOf(root, 'name|unit', 'a|'), 'add'), [{ name: 'a' }]);
});

test('a read-only field is not filled, and a row with nothing else is not added', async () => {
  const root = await rootOf(schema, []);
  assert.deepEqual(imported(root, previewOf(root, 'name|id', 'a|1', '|2'), 'add'), [{ name: 'a', unit: 'm' }]);
});

test('cells that break a type or a rule are counted by their rows', async () => {
  const { misfits } = previewOf(await rootOf(schema, []), 'name|depth', 'a|1', 'b|dry', 'c|-1');
  assert.deepEqual([...misfits.values()], [[], [3, 4]]);
});

test('a replacement keeps each unchanged row once, and names what the others lose', async () => {
  const root = await rootOf(schema, [
    { name: 'a', id: '1' },
    { name: 'b', pin: 'x' },
    { name: 'a', id: '3' },
  ]);
  const preview = previewOf(root, 'name', 'c', 'a', 'a', 'a');
  assert.deepEqual(imported(root, preview, 'replace'), [
    { name: 'c', unit: 'm' },
    { name: 'a', id: '1' },
    { name: 'a', id: '3' },
    { name: 'a', unit: 'm' },
  ]);
  assert.deepEqual(lostPaths(root, preview), [['pin']]);
});

test('an export has no password, and a hidden column only if it has values', async () => {
  const headers = ({ sheet }) => sheet.columns.map(({ header }) => header.toLowerCase());
  const plain = exportRows(await rootOf(schema, [{ name: 'a' }]), 'Wells');
  assert.deepEqual([headers(plain), plain.leftOut], [['name', 'unit', 'depth', 'id'], []]);
  const full = exportRows(await rootOf(schema, [{ pin: 'hunter2', code: 'c', stray: 1 }]), 'Wells');
  assert.deepEqual(headers(full), ['name', 'unit', 'depth', 'id', 'code']);
  assert.deepEqual(full.leftOut, [['pin'], ['stray']]);
  assert.doesNotMatch(JSON.stringify(full.sheet), /hunter2/);
});
