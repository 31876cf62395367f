import { MAIN_NAMESPACE, XML_DECLARATION } from './package-parts.js';

const GENERAL = 0;
const INTEGER = 1;
const TEXT = 49;
/** Lower ids are built in. */
const FIRST_OWN_FORMAT = 164;

/** ISO 8601 reads the same in every country. */
const DATE_FORMATS = {
  date: 'yyyy\\-mm\\-dd',
  time: 'hh:mm:ss',
  dateTime: 'yyyy\\-mm\\-dd\\ hh:mm:ss',
  preciseTime: 'hh:mm:ss.000',
  preciseDateTime: 'yyyy\\-mm\\-dd\\ hh:mm:ss.000',
};
const DATE_CODES = Object.values(DATE_FORMATS);

const FONT = '<sz val="11"/><name val="Calibri"/><family val="2"/>';
const BOLD_BLACK_FONT = '<b/><sz val="11"/><color rgb="FF000000"/><name val="Calibri"/><family val="2"/>';
const WRAPPED = '<alignment vertical="top" wrapText="1"/>';

const solid = (color: string): string => `<patternFill patternType="solid"><fgColor rgb="${color}"/></patternFill>`;

/** Every workbook starts with the first two. */
const FILLS = [
  '<patternFill patternType="none"/>',
  '<patternFill patternType="gray125"/>',
  solid('FFEDEFF2'),
  solid('FFFFE9B8'),
];

function bodyStyle(format: number, alignment = ''): string {
  const applied = `applyNumberFormat="1"${alignment && ' applyAlignment="1"'}`;
  return `<xf numFmtId="${format}" fontId="0" fillId="0" borderId="0" xfId="0" ${applied}>${alignment}</xf>`;
}

function dateStyle(code: string): string {
  return bodyStyle(FIRST_OWN_FORMAT + DATE_CODES.indexOf(code));
}

function headerStyle(fill: number): string {
  const applied = 'applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1"';
  return `<xf numFmtId="${TEXT}" fontId="1" fillId="${fill}" borderId="0" xfId="0" ${applied}>${WRAPPED}</xf>`;
}

const STYLES = {
  general: bodyStyle(GENERAL),
  integer: bodyStyle(INTEGER),
  text: bodyStyle(TEXT),
  lines: bodyStyle(TEXT, WRAPPED),
  date: dateStyle(DATE_FORMATS.date),
  time: dateStyle(DATE_FORMATS.time),
  dateTime: dateStyle(DATE_FORMATS.dateTime),
  preciseTime: dateStyle(DATE_FORMATS.preciseTime),
  preciseDateTime: dateStyle(DATE_FORMATS.preciseDateTime),
  header: headerStyle(2),
  requiredHeader: headerStyle(3),
};
const STYLE_NAMES = Object.keys(STYLES);

export type StyleName = keyof typeof STYLES;

export function styleIndex(name: StyleName): number {
  return STYLE_NAMES.indexOf(name);
}

export function stylesXml(): string {
  const formats = DATE_CODES.map(
    (code, index) => `<numFmt numFmtId="${FIRST_OWN_FORMAT + index}" formatCode="${code}"/>`,
  );
  return [
    `${XML_DECLARATION}<styleSheet xmlns="${MAIN_NAMESPACE}">`,
    `<numFmts count="${formats.length}">${formats.join('')}</numFmts>`,
    `<fonts count="2"><font>${FONT}</font><font>${BOLD_BLACK_FONT}</font></fonts>`,
    `<fills count="${FILLS.length}">${FILLS.map((fill) => `<fill>${fill}</fill>`).join('')}</fills>`,
    '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>',
    '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
    `<cellXfs count="${STYLE_NAMES.length}">${Object.values(STYLES).join('')}</cellXfs>`,
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>',
    '</styleSheet>',
  ].join('');
}
