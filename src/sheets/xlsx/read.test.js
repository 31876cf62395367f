import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { MAX_UNPACKED_BYTES } from '../limits.ts';
import { readXlsx } from './index.ts';

const SHEET_PATH = 'xl/worksheets/sheet1.xml';
const link = (id, kind, target) => `<Relationship Id="${id}" Type="urn:any/${kind}" Target="${target}"/>`;

/** Style 1 has the first of `formats`, each of which is a code or a built-in id. */
function partsOf(rows, { strings = '', formats = [], settings = '', after = '' } = {}) {
  const idOf = (format, index) => (typeof format === 'number' ? format : 164 + index);
  const codes = formats.map((code, index) => `<numFmt numFmtId="${164 + index}" formatCode='${code}'/>`);
  const styles = formats.map((format, index) => `<xf numFmtId="${idOf(format, index)}"/>`);
  const links = [
    link('a', 'worksheet', 'worksheets/sheet1.xml'),
    link('b', 'styles', '/xl/styles.xml'),
    link('c', 'sharedStrings', '../xl/SharedStrings.xml'),
  ];
  return {
    'xl/workbook.xml': `<workbook>${settings}<sheets><sheet name="Data" r:id="a"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}</Relationships>`,
    'xl/sharedStrings.xml': `<sst>${strings}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${codes.join('')}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
      <cellXfs><xf/>${styles.join('')}</cellXfs><dxfs><dxf><numFmt numFmtId="164" formatCode="d"/></dxf></dxfs></styleSheet>`,
    [SHEET_PATH]: `<worksheet><sheetData>${rows}</sheetData>${after}</worksheet>`,
  };
}

function zip(parts, level = 1) {
  const toBytes = (content) => (typeof content === 'string' ? strToU8(content) : content);
  const entries = Object.entries(parts).map(([path, content]) => [path, toBytes(content)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level }));
}

const show = (cell) => cell && `${cell.kind} ${cell.padded ?? cell.text ?? cell.digits ?? cell.value}`;
const shownRows = ({ rows }) => rows.map((row) => row.map(show));
const rowsOf = async (rows, options) => shownRows((await readXlsx(zip(partsOf(rows, options))))[0]);
const cellOf = async (cell, options) => (await rowsOf(`<row>${cell}</row>`, options))[0]?.[0];
const numberAt = (address, value) => `<c r="${address}"><v>${value}</v></c>`;
const refuses = (bytes, message) => assert.rejects(readXlsx(bytes), { name: 'SheetError', message });

for (const [xml, expected] of [
  ['<c t="s"><v>0</v></c>', 'text 東京 都'],
  ['<c t="s"><v>1</v></c>', undefined],
  ['<c t="s"><v>2</v></c>', 'text a\r\n_x000D_'],
  ['<c t="inlineStr"><is>\n<r><t> a</t></r>\n<r><t><![CDATA[<b>]]></t></r><rPh><t>x</t></rPh></is></c>', 'text  a<b>'],
  ['<c t="b"><v>1</v></c>', 'boolean true'],
  ['<c t="b"><v>false</v></c>', 'boolean false'],
  ['<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', 'error #DIV/0!'],
  ['<c t="str"><f>A2</f><v> 007</v></c>', 'text  007'],
  ['<c t="str"><f>""</f><v></v></c>', undefined],
  ['<c><f>1+1</f></c>', 'error =1+1'],
  ['<c><f>1+1</f><v/></c>', 'error =1+1'],
  ['<c><f>0.1+0.2</f><v>0.30000000000000004</v></c>', 'number 0.3'],
  ['<c><f>1/3</f><v>0.33333333333333331</v></c>', 'number 0.3333333333333333'],
  ['<c><v>0.30000000000000004</v></c>', 'number 0.30000000000000004'],
  ['<c><v>0.10000000000000001</v></c>', 'number 0.1'],
  ['<c><v>7.0000000000000007E-2</v></c>', 'number 0.07'],
  ['<c><v>12.0</v></c>', 'number 12'],
  ['<c><v>9007199254740993</v></c>', 'number 9007199254740993'],
  ['<c><v>0x10</v></c>', 'error 0x10'],
  ['<c t="d"><v>2021-03-04T10:30:00Z</v></c>', 'date 2021-03-04T10:30:00'],
  ['<c t="d"><v>1850-03-04</v></c>', 'date 1850-03-04'],
  ['<c t="d"><v>10:30:00</v></c>', 'date 10:30:00'],
  ['<c t="d" s="1"><v>2021-03-04T00:00:00</v></c>', 'date 2021-03-04'],
  ['<c t="d" s="2"><v>1899-12-31T10:30:00</v></c>', 'date 10:30:00'],
  ['<c t="d" s="2"><v>10:29:59.99999999999680</v></c>', 'date 10:30:00'],
  ['<c t="d"><v>2021-02-30</v></c>', 'text 2021-02-30'],
]) {
  test(`the cell ${JSON.stringify(xml)}`, async () => {
    const rich = '<si><r><t>東京</t></r><r><t> 都</t></r><rPh><t>トウキョウ</t></rPh></si>';
    const strings = `${rich}<si/><si><t>a_x000D_\n_x005F_x000D_</t></si>`;
    assert.equal(await cellOf(xml, { strings, formats: [14, 21] }), expected);
  });
}

for (const [value, format, expected, settings] of [
  [44259, 14, 'date 2021-03-04'],
  [42797, 14, 'date 2021-03-04', '<workbookPr date1904="true"/>'],
  [0, 14, 'date 1904-01-01', '<workbookPr date1904="1"/>'],
  [44259, 22, 'date 2021-03-04T00:00:00'],
  [44259.5, 14, 'date 2021-03-04T12:00:00'],
  [44259.43749999, 'dd.mm.yyyy hh:mm', 'date 2021-03-04T10:30:00'],
  [44259.9999999, 22, 'date 2021-03-05T00:00:00'],
  [44259, '[$-F800]dddd\\,\\ mmmm\\ dd;@', 'date 2021-03-04'],
  [44259, 'yyyy"年"m"月"', 'date 2021-03-04'],
  [44259, 'mmm', 'date 2021-03-04'],
  [1, 14, 'date 1900-01-01'],
  [59, 14, 'date 1900-02-28'],
  [60, 14, 'error 1900-02-29'],
  [61, 14, 'date 1900-03-01'],
  [0, 14, 'error 1900-01-00'],
  [2, 14, 'date 1900-01-01', '<fileVersion appName="Calc"/>'],
  [-18109, 14, 'date 1850-06-01'],
  [1e9, 14, 'number 1000000000'],
  [0.4375, 'h:mm AM/PM', 'date 10:30:00'],
  [0.437502893518519, 'hh:mm:ss.000', 'date 10:30:00.250'],
  [1.5, '[h]:mm', 'text 36:00:00'],
  [5, '0.0 "days"', 'number 5'],
  [5, '0.0\\ \\m', 'number 5'],
  [5, '0.0 m', 'number 5'],
  [5, '[Red]General', 'number 5'],
  [5, '0.00E+00', 'number 5'],
  [1020003, '00000000', 'number 01020003'],
  [12345678, '00000\\-0000', 'number 01234-5678'],
  [1234, '"W-"00', 'number W-1234'],
  ['1.1000000000000001', '0.0000000000000000', 'number 1.1'],
  ['1.0', '0.00', 'number 1'],
  [0, '"TRUE";"TRUE";"FALSE"', 'boolean false'],
  [1.5, '000', 'number 1.5'],
  [5, '#,##0.00', 'number 5'],
]) {
  test(`${value} in the format ${format} ${settings ?? ''}`, async () => {
    assert.equal(await cellOf(`<c s="1"><v>${value}</v></c>`, { formats: [format], settings }), expected);
  });
}

test('gaps stay, and a row or cell with no address follows the one before', async () => {
  const rows = `<row r="2">${numberAt('B2', 1)}<c/><c><v>2</v></c></row><row/><row><c><v>3</v></c></row>`;
  assert.deepEqual(await rowsOf(rows), [[], [undefined, 'number 1', undefined, 'number 2'], [], ['number 3']]);
});

test('formatting far from the data is ignored', async () => {
  const rows = `<row>${numberAt('A1', 1)}<c r="XFD1" s="1"/></row><row r="1048576" s="1"><c s="1"/></row>`;
  assert.deepEqual(await rowsOf(rows), [['number 1']]);
});

test('a merge fills the rows below that have values, and not the columns beside', async () => {
  const cells = [numberAt('A1', 1), numberAt('B1', 9), numberAt('A2', 2), numberAt('B3', 3), numberAt('B5', 4)];
  const after = '<mergeCells><mergeCell ref="A1:C1"/><mergeCell ref="A2:A1048576"/></mergeCells>';
  const rows = await rowsOf(`<row>${cells.join('')}</row>`, { after });
  assert.deepEqual(rows, [
    ['number 1', undefined],
    ['number 2'],
    ['number 2', 'number 3'],
    [],
    ['number 2', 'number 4'],
  ]);
});

test('sheets come in the order of their tabs, with any prefix, place and encoding', async () => {
  const sheet = (value) =>
    `<x:worksheet xmlns:x="http://purl.oclc.org/ooxml/spreadsheetml/main"><x:sheetData><x:row><x:c><x:v>${value}</x:v></x:c></x:row></x:sheetData></x:worksheet>`;
  const tabs =
    '<x:sheet name="B" state="veryHidden" o:id="b"/><x:sheet name="C" o:id="c"/><x:sheet name="A" o:id="a"/>';
  const links = link('a', 'worksheet', 'a.xml') + link('b', 'worksheet', 'b.xml') + link('c', 'chartsheet', 'c.xml');
  const sheets = await readXlsx(
    zip({
      '_rels/.rels': `<Relationships>${link('a', 'officeDocument', 'book.xml')}</Relationships>`,
      'book.xml': `<x:workbook><x:sheets>${tabs}</x:sheets></x:workbook>`,
      '_rels\\book.xml.rels': `<Relationships>${links}</Relationships>`,
      'a.xml': `\ufeff${sheet(1)}`,
      'b.xml': Buffer.from(`\ufeff${sheet(2)}`, 'utf16le'),
    }),
  );
  assert.deepEqual(
    sheets.map((each) => [each.name, each.isHidden, shownRows(each)]),
    [
      ['B', true, [['number 2']]],
      ['A', false, [['number 1']]],
    ],
  );
});

test('a value past the limits is refused by its place', async () => {
  const workbookOf = (cells) => zip(partsOf(`<row>${cells}</row>`));
  await refuses(workbookOf(numberAt('XFD1048576', 1)), /^sheet “Data”, row 1,?048,?576, column XFD: .* more rows/);
  await refuses(workbookOf(numberAt('XFD1', 1)), /more columns/);
  const farRight = Array.from({ length: 3000 }, (_none, row) => numberAt(`BXX${row + 1}`, 1));
  await refuses(workbookOf(farRight.join('')), /more cells/);
});

test('a zip bomb is refused, whatever size it declares', async () => {
  const bytes = zip(partsOf('<row/>'.repeat(100_000)));
  const sizeAt = bytes.lastIndexOf(SHEET_PATH) - 22;
  bytes.writeUInt32LE(MAX_UNPACKED_BYTES + 1, sizeAt);
  await refuses(bytes, /unpacks to more than the limit/);
  bytes.writeUInt32LE(1000, sizeAt);
  await refuses(bytes, /unpacks to more than the size it declares/);
});

test('a long string counts for each cell that shows it', async () => {
  const strings = `<si><t>${'x'.repeat(1_000_000)}</t></si>`;
  await refuses(zip(partsOf('<row><c t="s"><v>0</v></c></row>'.repeat(400), { strings })), /unpacks to more/);
});

test('XML that no spreadsheet writes is refused', async () => {
  const withEntity = '<!DOCTYPE a [<!ENTITY b "c">]><worksheet>&b;</worksheet>';
  await refuses(zip({ ...partsOf(''), [SHEET_PATH]: withEntity }), /entities/);
  await refuses(zip({ ...partsOf(''), [SHEET_PATH]: '<worksheet><sheetData>' }), /damaged/);
  await refuses(zip(partsOf('<a>'.repeat(200) + '</a>'.repeat(200))), /damaged/);
  await refuses(zip(partsOf(' '.repeat(5_000_000))), /damaged/);
  await refuses(zip(partsOf('<row><c t="s"><v>7</v></c></row>')), /damaged/);
});

test('other files are refused by name', async () => {
  const ole = Buffer.alloc(2048);
  ole.write('d0cf11e0a1b11ae1', 'hex');
  await refuses(ole, /\.xls workbook/);
  ole.write('EncryptedPackage', 1152, 'utf16le');
  await refuses(ole, /encrypted/);
  await refuses(zip({ mimetype: 'application/vnd.oasis.opendocument.spreadsheet' }, 0), /\.ods/);
  const pointingAt = (path) => `<Relationships>${link('a', 'officeDocument', path)}</Relationships>`;
  await refuses(zip({ '_rels/.rels': pointingAt('xl/workbook.bin') }), /\.xlsb/);
  await refuses(zip({ '_rels/.rels': pointingAt('a.xml'), 'a.xml': '<document/>' }), /not an xlsx/);
  await refuses(zip({ 'a.csv': 'a' }), /not an xlsx/);
  await refuses(zip(partsOf('')).subarray(0, 500), /cut off/);
});

test('a changed byte gives an error or the same cells, never others', async () => {
  const parts = partsOf('<row><c t="s"><v>0</v></c><c s="1"><v>44259</v></c></row>', {
    strings: '<si><t>Well</t></si>',
    formats: [14],
  });
  const files = [zip(parts, 0), zip(parts)];
  const change = fc.tuple(fc.constantFrom(...files), fc.noBias(fc.nat()), fc.integer({ min: 1, max: 255 }));
  const property = fc.asyncProperty(change, async ([file, position, mask]) => {
    const bytes = Uint8Array.from(file);
    bytes[position % bytes.length] ^= mask;
    const result = await readXlsx(bytes).catch((error) => error);
    if (result instanceof Error) assert.equal(result.name, 'SheetError');
    else assert.deepEqual(result.map(shownRows), [[['text Well', 'date 2021-03-04']]]);
  });
  await fc.assert(property, { seed: 16, numRuns: 500 });
});
