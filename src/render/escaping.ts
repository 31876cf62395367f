export type FileType = 'markup' | 'json' | 'csv' | 'text';

const TYPES: [endings: RegExp, type: FileType][] = [
  [/\.(xml|rdf|html?|xhtml|svg|xsd|owl|kml|gml)$/i, 'markup'],
  [/\.(json|jsonld|geojson)$/i, 'json'],
  [/\.[ct]sv$/i, 'csv'],
];

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** XML cannot hold these in any form. */
// eslint-disable-next-line no-control-regex
const NOT_XML = /[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff\p{Cs}]/gu;

export function typeOfFile(path: string): FileType {
  return TYPES.find(([endings]) => endings.test(path))?.[1] ?? 'text';
}

/** Line breaks are escaped in markup too, as a parser turns them into blanks in an attribute. */
export function escaped(text: string, type: Exclude<FileType, 'csv'>): string {
  if (type === 'json') return JSON.stringify(text).slice(1, -1);
  return type === 'markup'
    ? text
        .replace(NOT_XML, '\ufffd')
        .replace(/[&<>"'\t\r\n]/g, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`)
    : text;
}
