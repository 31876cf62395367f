import assert from 'node:assert/strict';
import { test } from 'node:test';
import { MAX_CELLS, MAX_COLUMNS, MAX_ROW_LENGTH, MAX_ROWS } from '../limits.ts';
import { readCsv } from './read-csv.ts';

const read = (content, options) => readCsv(Buffer.from(content), options);
const textsOf = (sheet) => sheet.rows.map((row) => row.map((cell) => cell?.text ?? ''));
const rowsOf = async (content, options) => textsOf(await read(content, options));
/** The rows in one line, with ¦ between cells and ¶ between rows. */
const shown = async (content, options) => (await rowsOf(content, options)).map((row) => row.join('¦')).join('¶');

function testEach(cases) {
  for (const [name, content, expected, options] of cases)
    test(name, async () => assert.equal(await shown(content, options), expected));
}

testEach([
  ['decimal commas', 'a;b\n1,5;2,5\n3,5;4,5', 'a¦b¶1,5¦2,5¶3,5¦4,5'],
  ['commas in every line', 'Depth, m;Flow, cfs\n1,5;2,5', 'Depth, m¦Flow, cfs¶1,5¦2,5'],
  ['titles with commas', 'Wells, north\nMay,2021\nid;m\nA;1,5\nB;2,5', 'Wells, north¶May,2021¶id¦m¶A¦1,5¶B¦2,5'],
  ['a title with a semicolon', 'Wells; north\nid,tags\n1,a;b\n2,c;d', 'Wells; north¶id¦tags¶1¦a;b¶2¦c;d'],
  ['a title above a header alone', 'Wells\n\nid;name', 'Wells¶¶id¦name'],
  ['a title above spaced commas', 'Wells\n\nid, name\nA, North', 'Wells¶¶id¦name¶A¦North'],
  ['a space after every separator', 'a, b\n"x, y", " z"\n1,  2', 'a¦b¶x, y¦ z¶1¦ 2'],
  ['a space after each separator but before a quote', 'a, b\n1,"x, y"\n2, z', 'a¦b¶1¦x, y¶2¦z'],
  ['a space after some separators', 'a,b\n1, 2', 'a¦b¶1¦ 2'],
  ['a Markdown fence', '```csv\na,b\n1,2\n```\n', '¶a¦b¶1¦2'],
  ['a long preamble', '# a, b\n# c, d\n# e, f\n# g, h\nid\tm\nA\t1', '# a, b¶# c, d¶# e, f¶# g, h¶id¦m¶A¦1'],
  ['a footer', 'id;m\nA;1,5\nSource: a, b\nc, d', 'id¦m¶A¦1,5¶Source: a, b¶c, d'],
  ['lists of numbers in a cell', 'id,n\n1,2;3\n4,5;6', 'id¦n¶1¦2;3¶4¦5;6'],
  ['quoted separators', '"a;b;c",d\n"e;f;g",h', 'a;b;c¦d¶e;f;g¦h'],
  ['bars', 'a|b\n1,5|x', 'a¦b¶1,5¦x'],
  ['a tab after each line', 'a,b\t\n1,2\t', 'a¦b\t¶1¦2\t'],
  ['one column of decimal commas', 'depth\n1,5\n2,5\n3', 'depth¶1,5¶2,5¶3'],
  ['one column with a unit', 'Depth, m\n1,5\n2,5', 'Depth, m¶1,5¶2,5'],
  ['one column of phrases', 'site\nNorth, upper\nSouth, lower', 'site¶North, upper¶South, lower'],
  ['one column with a few separators', 'site\na;b\nc\nd|e\nf\ng', 'site¶a;b¶c¶d|e¶f¶g'],
  ['ragged rows', 'a,b,c\n1\n2\n1,2,3,4\n,,x,,', 'a¦b¦c¶1¶2¶1¦2¦3¦4¶¦¦x'],
  ['short rows with lists', 'a,b,c\n1,x;y\n2,x;y,3\nx;y', 'a¦b¦c¶1¦x;y¶2¦x;y¦3¶x;y'],
  ['a sep= line, which is no row', 'sep=;\r\na,b;c\r\n', 'a,b¦c'],
  ['a .tsv', 'a,b,c\nd,e,f\tg', 'a,b,c¶d,e,f¦g', { file: 'x.TSV' }],
  ['a given separator', 'a;b:c', 'a;b¦c', { separator: ':' }],
  ['a given space', 'a  "b c" d', 'a¦¦b c¦d', { separator: ' ' }],
  ['empty rows, which keep their numbers', '\n\na,b\n,\n1,2\n\n,\n', '¶¶a¦b¶¶1¦2'],
  ['mixed line endings', 'a,b\r\n1,2\n3,"4"\r5,6\r\n\x1a', 'a¦b¶1¦2¶3¦4¶5¦6'],
  ['quoted line breaks', 'a,b\n"1\r\n2\r3\n4","\r"\r\n', 'a¦b¶1\r\n2\r3\n4¦\r'],
  ['inches', 'a,b\n5" pipe,6"\n"5" pipe",x', 'a¦b¶5" pipe¦6"¶5" pipe¦x'],
  ['text after quotes', 'a,b\n"Big" river,"x"\n"A" or "B",y', 'a¦b¶"Big" river¦x¶"A" or "B"¦y'],
  ['quotes that are not doubled', 'a,b\n"the "Big" river, north",x', 'a¦b¶the "Big" river, north¦x'],
  ['quotes after backslashes', 'a,b\n"say \\"hi\\", go","C:\\"', 'a¦b¶say "hi", go¦C:\\'],
  ['spaces around quotes', 'a,b,c\n1, "x, y" ,"z" ', 'a¦b¦c¶1¦x, y¦z'],
  ['texts as formulas', 'a,b,c\n="007","=""008""",=A1', 'a¦b¦c¶007¦008¦=A1'],
  ['apostrophes', "a,b,c\n's-Gravendeel,'007,'=1", "a¦b¦c¶'s-Gravendeel¦'007¦=1"],
  ['a header in brackets', '[id],<b>\n1,2', '[id]¦<b>¶1¦2'],
  ['an empty file', '', ''],
]);

test('a legacy encoding is reported as a guess, unless it is given', async () => {
  const bytes = [0x80, 0x2c, 0xe9];
  assert.equal(await shown(bytes), '€¦é');
  assert.equal((await read(bytes)).guessedEncoding, 'Windows-1252');
  assert.equal((await read('é')).guessedEncoding, undefined);
  assert.equal((await read(bytes, { encoding: 'latin1' })).guessedEncoding, undefined);
  assert.equal(await shown(bytes, { encoding: 'latin1' }), '€¦é');
  assert.equal(await shown(bytes, { encoding: 'windows-1251' }), 'Ђ¦й');
  assert.equal(await shown('\ufeffé', { encoding: 'windows-1251' }), 'é');
});

test('UTF-16 needs no mark, whatever its first letter', async () => {
  const bytes = Buffer.from('一号,名称\n1,井\n', 'utf16le');
  assert.equal(await shown(bytes), '一号¦名称¶1¦井');
  assert.equal(await shown(bytes.swap16()), '一号¦名称¶1¦井');
});

for (const [name, content, key, row, options] of [
  ['an unclosed quote', 'a,b\n"1\n2",3\n\n4,"5\n6,7', 'sheetUnclosedQuote', 4],
  ['an unclosed quote above a quoted cell', 'a,b\n"1,2\n"3",4', 'sheetUnclosedQuote', 2],
  ['an unclosed quote before a quoted cell', 'a,b\n"1,"x"\n3,4', 'sheetUnclosedQuote', 2],
  ['an image', [0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13], 'sheetIsBinary'],
  ['a PDF', '%PDF-1.7\n', 'sheetIsBinary'],
  ['JSON', '[\n [1, 2]\n]', 'sheetIsJson'],
  ['JSON Lines', '{"a":1}\n{"a":2}', 'sheetIsJson'],
  ['a web page', '\n<!DOCTYPE html><p>a,b', 'sheetIsMarkup'],
  ['an unknown encoding', 'a', 'sheetUnknownEncoding', undefined, { encoding: 'none' }],
  ['a wrong encoding', [0xe9, 0x2c], 'sheetWrongEncoding', undefined, { encoding: 'utf-8' }],
  ['a quote as the separator', 'a', 'sheetBadSeparator', undefined, { separator: '"' }],
  ['too many rows', 'a\n'.repeat(MAX_ROWS + 1), 'sheetTooManyRows'],
  ['too many columns', `a,b\n${'a,'.repeat(MAX_COLUMNS + 1)}`, 'sheetTooManyColumns', 2],
  ['too many cells', `${','.repeat(999)}a\n`.repeat(MAX_CELLS / 1000 + 1), 'sheetTooManyCells'],
  ['millions of quotes', '"'.repeat(MAX_ROW_LENGTH * 4 + 1), 'sheetUnclosedQuote', 1],
  ['too long a row', `a\n${'a'.repeat(MAX_ROW_LENGTH + 1)}`, 'sheetRowTooLong', 2],
]) {
  test(`refuses ${name}`, () =>
    assert.rejects(read(content, options), (error) => {
      assert.deepEqual([error.key, error.place.row], [key, row]);
      return true;
    }));
}

test('empty rows and columns past the limits are not refused', async () => {
  assert.equal(await shown(`a,b${','.repeat(MAX_COLUMNS)}${'\n'.repeat(MAX_ROWS + 5)}`), 'a¦b');
});

test('progress rises to 1, and a signal stops the work', async () => {
  const content = 'aaaa,bbbb\n'.repeat(30_000);
  const shares = [];
  await read(content, { onProgress: (share) => shares.push(share) });
  assert.deepEqual(shares, shares.toSorted());
  assert.ok(shares.some((share) => share > 0 && share < 1));
  assert.equal(shares.at(-1), 1);

  const controller = new AbortController();
  const onProgress = (share) => share > 0 && controller.abort();
  await assert.rejects(read(content, { signal: controller.signal, onProgress }), { name: 'AbortError' });
});
