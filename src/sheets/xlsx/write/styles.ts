import { escapeText } from '../escapes.js';
import { EXPONENT_FORMAT } from '../numbers.js';
import { MAIN_NAMESPACE, XML_DECLARATION } from './package-parts.js';

const GENERAL = 0;
const INTEGER = 1;
const TEXT = 49;
/** Lower ids are built in. */
const FIRST_OWN_FORMAT = 164;

/** The most decimals that a format may show. */
export const MAX_DECIMALS = 30;

const FIXED_FORMATS = Array.from({ length: MAX_DECIMALS }, (_none, index): [string, string] => [
  `decimals${index + 1}`,
  `0.${'0'.repeat(index + 1)}`,
]);

const NAMED_FORMATS = {
  // ISO 8601 reads the same in every country.
  date: 'yyyy\\-mm\\-dd',
  time: 'hh:mm:ss',
  dateTime: 'yyyy\\-mm\\-dd\\ hh:mm:ss',
  preciseTime: 'hh:mm:ss.000',
  preciseDateTime: 'yyyy\\-mm\\-dd\\ hh:mm:ss.000',
  exponent: EXPONENT_FORMAT,
};
const OWN_FORMATS = [...Object.entries(NAMED_FORMATS), ...FIXED_FORMATS];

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

function headerStyle(fill: number): string {
  const applied = 'applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1"';
  return `<xf numFmtId="${TEXT}" fontId="1" fillId="${fill}" borderId="0" xfId="0" ${applied}>${WRAPPED}</xf>`;
}

const BUILT_IN_STYLES = {
  general: bodyStyle(GENERAL),
  integer: bodyStyle(INTEGER),
  text: bodyStyle(TEXT),
  lines: bodyStyle(TEXT, WRAPPED),
  header: headerStyle(2),
  requiredHeader: headerStyle(3),
};

const STYLES = [
  ...Object.values(BUILT_IN_STYLES),
  ...OWN_FORMATS.map((_format, index) => bodyStyle(FIRST_OWN_FORMAT + index)),
];
const STYLE_NAMES = [...Object.keys(BUILT_IN_STYLES), ...OWN_FORMATS.map(([name]) => name)];

export type StyleName = keyof typeof BUILT_IN_STYLES | keyof typeof NAMED_FORMATS | `decimals${number}`;

export function styleIndex(name: StyleName): number {
  return STYLE_NAMES.indexOf(name);
}

export function stylesXml(): string {
  const formats = OWN_FORMATS.map(
    ([, code], index) => `<numFmt numFmtId="${FIRST_OWN_FORMAT + index}" formatCode="${escapeText(code)}"/>`,
  );
  return [
    `${XML_DECLARATION}<styleSheet xmlns="${MAIN_NAMESPACE}">`,
    `<numFmts count="${formats.length}">${formats.join('')}</numFmts>`,
    `<fonts count="2"><font>${FONT}</font><font>${BOLD_BLACK_FONT}</font></fonts>`,
    `<fills count="${FILLS.length}">${FILLS.map((fill) => `<fill>${fill}</fill>`).join('')}</fills>`,
    '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>',
    '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
    `<cellXfs count="${STYLE_NAMES.length}">${STYLES.join('')}</cellXfs>`,
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>',
    '</styleSheet>',
  ].join('');
}
