import type { SheetColumn } from '../../sheet.js';
import { addressOf } from '../../addresses.js';
import { escapeText } from '../escapes.js';
import { MAX_TEXT_LENGTH } from './cell-writer.js';
import { MAIN_NAMESPACE, XML_DECLARATION, type Part } from './package-parts.js';

const BOX_WIDTH_PT = 260;
const CHARACTERS_IN_LINE = 42;
const LINE_HEIGHT_PT = 15;
const MOST_LINES = 30;
/** Shapes are numbered in blocks of 1,024, from the second block. */
const SHAPE_BLOCK = 1024;

interface Note {
  column: number;
  text: string;
}

function shorten(text: string): string {
  return text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH - 1)}…` : text;
}

function* commentsXml(notes: readonly Note[]): Generator<string> {
  yield `${XML_DECLARATION}<comments xmlns="${MAIN_NAMESPACE}"><authors><author></author></authors><commentList>`;
  for (const { column, text } of notes) {
    const content = `<text><t xml:space="preserve">${escapeText(text)}</t></text>`;
    yield `<comment ref="${addressOf(0, column)}" authorId="0">${content}</comment>`;
  }
  yield '</commentList></comments>';
}

function boxXml({ column, text }: Note, index: number): string {
  const needed = text.split('\n').reduce((sum, line) => sum + 1 + Math.floor(line.length / CHARACTERS_IN_LINE), 1);
  const lines = Math.min(needed, MOST_LINES);
  const style = `position:absolute;width:${BOX_WIDTH_PT}pt;height:${lines * LINE_HEIGHT_PT}pt;visibility:hidden`;
  return [
    `<v:shape id="_x0000_s${SHAPE_BLOCK + index + 1}" type="#_x0000_t202" style="${style}" fillcolor="#ffffe1">`,
    '<v:fill color2="#ffffe1"/><v:textbox/>',
    '<x:ClientData ObjectType="Note"><x:MoveWithCells/><x:SizeWithCells/><x:AutoFill>False</x:AutoFill>',
    `<x:Row>0</x:Row><x:Column>${column}</x:Column></x:ClientData></v:shape>`,
  ].join('');
}

/** Excel shows a note only if this older kind of drawing has a box for it. */
function* boxesXml(notes: readonly Note[]): Generator<string> {
  const office = 'urn:schemas-microsoft-com';
  const blocks = Array.from({ length: Math.floor(notes.length / SHAPE_BLOCK) + 1 }, (_none, index) => index + 1);
  yield `<xml xmlns:v="${office}:vml" xmlns:o="${office}:office:office" xmlns:x="${office}:office:excel">`;
  yield `<o:shapelayout v:ext="edit"><o:idmap v:ext="edit" data="${blocks.join()}"/></o:shapelayout>`;
  yield '<v:shapetype id="_x0000_t202" coordsize="21600,21600" o:spt="202" path="m,l,21600r21600,l21600,xe">';
  yield '<v:stroke joinstyle="miter"/><v:path gradientshapeok="t" o:connecttype="rect"/></v:shapetype>';
  yield* notes.map(boxXml);
  yield '</xml>';
}

/** The parts that put the columns' notes on their headers, with the drawing first. None if there are no notes. */
export function noteParts(columns: readonly SheetColumn[]): Part[] {
  const notes = columns.flatMap(({ note }, column) => (note ? [{ column, text: shorten(note) }] : []));
  if (!notes.length) return [];
  return [
    { path: 'xl/drawings/vmlDrawing1.vml', kind: 'vmlDrawing', content: boxesXml(notes) },
    { path: 'xl/comments1.xml', kind: 'comments', content: commentsXml(notes) },
  ];
}
