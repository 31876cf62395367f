import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, parse } from 'node:path';
import { after, before, test } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { readXlsx, writeXlsx } from '../../src/sheets/xlsx/index.ts';

const folder = mkdtempSync(join(tmpdir(), 'schema-form-libreoffice-'));
after(() => rmSync(folder, { recursive: true, force: true }));

/** Opens a file in LibreOffice, with a profile of its own, and gives what it saves. */
function saveAs(ending, path) {
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
  const saved = join(folder, 'saved');
  const flags = [profile, '--headless', '--convert-to', ending, '--outdir', saved, path];
  execFileSync(process.env.SOFFICE_PATH ?? 'soffice', flags, { stdio: 'pipe' });
  return readFileSync(join(saved, `${parse(path).name}.${ending}`));
}

const text = (text) => ({ kind: 'text', text });
const number = (digits) => ({ kind: 'number', digits });
const date = (text) => ({ kind: 'date', text });
const boolean = (value) => ({ kind: 'boolean', value });
const cellsOf = ({ rows }) => rows.map((row) => row.map((cell) => (cell?.kind === 'date' ? date(cell.text) : cell)));

const OURS = join(folder, 'ours.xlsx');
const sheet = {
  name: 'Gauges',
  columns: [
    { header: 'Site *', type: 'text', isRequired: true, note: 'Eight digits & <no> spaces.' },
    { header: 'Kind', type: 'text', isRequired: false, choices: ['Well', 'Spring'] },
    { header: 'Place', type: 'text', isRequired: false, choices: ['Logan, Utah', '東京'] },
    { header: 'Depth', type: 'number', isRequired: false, note: 'In metres.' },
    { header: 'Active', type: 'boolean', isRequired: false },
    { header: 'Start', type: 'date', isRequired: false },
  ],
  rows: [
    [text('01020003'), text('Well'), text('Logan, Utah'), number('0.1'), boolean(true), date('2021-03-04')],
    [text('=1+1'), text(' a  b '), text('a\nb'), number('-1.5e-7'), boolean(false), date('2021-03-04T10:30:00')],
    [text('_x000D_'), text('a\tb\x01'), text('東京 😀'), number('123456789012345'), undefined, date('10:30:00.250')],
  ],
};

/** Our workbook as LibreOffice understood it, in its flat XML. */
let opened;
before(async () => {
  writeFileSync(OURS, await writeXlsx(sheet));
  opened = saveAs('fods', OURS).toString();
});

function styleOf(name) {
  return opened.match(new RegExp(`<style:style style:name="${name}".*?</style:style>`, 's'))[0];
}

/** The kind of format, such as `text` or `date`, of the empty cells of each column. */
function columnFormats() {
  const columns = [...opened.matchAll(/<table:table-column [^>]*>/g)].flatMap(([column]) => {
    const count = Number(column.match(/number-columns-repeated="(\d+)"/)?.[1] ?? 1);
    return Array(count).fill(column.match(/default-cell-style-name="(\w+)"/)?.[1]);
  });
  return columns.slice(0, sheet.columns.length).map((style) => {
    const format = styleOf(style).match(/^[^>]*data-style-name="(\w+)"/)?.[1];
    return format && opened.match(new RegExp(`<number:(\\w+)-style style:name="${format}"`))[1];
  });
}

test('our workbook opens with its dropdowns', () => {
  assert.match(opened, /cell-content-is-in-list\(&quot;Well&quot;;&quot;Spring&quot;\)/);
  assert.match(opened, /cell-content-is-in-list\(\[\$Choices\.\$A\$1:\.\$A\$2\]\)/);
  assert.match(opened, /table:display="false"/);
});

test('our workbook opens with its notes', () => {
  const notes = opened.match(/<office:annotation.*?<\/office:annotation>/gs);
  assert.equal(notes.length, 2);
  assert.match(notes[0], /Eight digits &amp; &lt;no&gt; spaces\./);
  assert.match(notes[1], /In metres\./);
});

test('our workbook opens with typed columns, real dates and no formula', () => {
  const formats = columnFormats();
  assert.deepEqual([...formats.slice(0, 3), formats[5]], ['text', 'text', 'text', 'date']);
  assert.match(opened, /office:date-value="2021-03-04"/);
  // LibreOffice holds every boolean as a formula.
  assert.doesNotMatch(opened, /table:formula="(?!of:=(TRUE|FALSE)\(\))/);
});

test('our workbook opens with a bold header', () => {
  const [, headerStyle] = opened.match(/<table:table-cell table:style-name="(\w+)"/);
  assert.match(styleOf(headerStyle), /font-weight="bold"/);
});

test('our workbook reads back once LibreOffice has saved it', async () => {
  const [data, choices] = await readXlsx(saveAs('xlsx', OURS));
  assert.deepEqual(cellsOf(data), [sheet.columns.map(({ header }) => text(header)), ...sheet.rows]);
  assert.equal(choices.isHidden, true);
});

const THEIRS = fileURLToPath(new URL('theirs.fods', import.meta.url));

test('a workbook that LibreOffice made reads as it shows', async () => {
  const [wells] = await readXlsx(saveAs('xlsx', THEIRS));
  assert.deepEqual(cellsOf(wells), [
    [text('North'), { ...number('1020003'), padded: '01020003' }, number('0.3'), { kind: 'error', text: '#DIV/0!' }],
    [text('North'), date('2021-03-04'), date('1900-01-15'), date('1850-06-01')],
  ]);
});

test('its other formats are refused by name', async () => {
  await assert.rejects(readXlsx(saveAs('ods', THEIRS)), /\.ods workbook/);
  await assert.rejects(readXlsx(saveAs('xls', THEIRS)), /\.xls workbook/);
});
