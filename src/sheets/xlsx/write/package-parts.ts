/** The small parts that tell a spreadsheet what else is in the zip. */
import { escapeText } from '../escapes.js';

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
export const MAIN_NAMESPACE = `${SCHEMAS}/spreadsheetml/2006/main`;
export const LINK_NAMESPACE = `${SCHEMAS}/officeDocument/2006/relationships`;
const MEDIA_TYPES = 'application/vnd.openxmlformats-officedocument';

/** `kind` ends its media type, and names the relationship that leads to it. */
export interface Part {
  path: string;
  kind: 'worksheet' | 'styles' | 'sharedStrings' | 'comments' | 'vmlDrawing';
  /** Its XML, in pieces that are made only as they are packed. */
  content: Iterable<string>;
}

export const WORKBOOK_PATH = 'xl/workbook.xml';

export function contentTypesXml(parts: readonly Part[]): string {
  const override = (path: string, kind: string): string =>
    `<Override PartName="/${path}" ContentType="${MEDIA_TYPES}.spreadsheetml.${kind}+xml"/>`;
  return [
    `${XML_DECLARATION}<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    `<Default Extension="vml" ContentType="${MEDIA_TYPES}.vmlDrawing"/>`,
    override(WORKBOOK_PATH, 'sheet.main'),
    ...parts.filter(({ kind }) => kind !== 'vmlDrawing').map(({ path, kind }) => override(path, kind)),
    '</Types>',
  ].join('');
}

/** The links are `rId1`, `rId2` and so on. `toTarget` makes a path relative to the part that links. */
export function relationshipsXml(
  parts: readonly { path: string; kind: string }[],
  toTarget = (path: string): string => path,
): string {
  const links = parts.map(
    ({ path, kind }, index) =>
      `<Relationship Id="rId${index + 1}" Type="${LINK_NAMESPACE}/${kind}" Target="${toTarget(path)}"/>`,
  );
  return `${XML_DECLARATION}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${links.join('')}</Relationships>`;
}

/** The sheets must be the workbook's first links. Only the first is shown. */
export function workbookXml(sheetNames: readonly string[]): string {
  const sheets = sheetNames.map((name, index) => {
    const state = index ? 'hidden' : 'visible';
    return `<sheet name="${escapeText(name)}" sheetId="${index + 1}" state="${state}" r:id="rId${index + 1}"/>`;
  });
  return [
    `${XML_DECLARATION}<workbook xmlns="${MAIN_NAMESPACE}" xmlns:r="${LINK_NAMESPACE}">`,
    '<workbookPr date1904="0"/><bookViews><workbookView activeTab="0"/></bookViews>',
    `<sheets>${sheets.join('')}</sheets></workbook>`,
  ].join('');
}
