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

const NEEDS_ENTITY = /[&<>"'\t\r\n]/g;

export function typeOfFile(path: string): FileType {
  return TYPES.find(([endings]) => endings.test(path))?.[1] ?? 'text';
}

/** Line breaks are escaped too, since a parser turns them into spaces in an attribute. */
function escapeMarkup(text: string): string {
  const entityOf = (character: string): string => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;
  return text.replace(NOT_XML, '\ufffd').replace(NEEDS_ENTITY, entityOf);
}

export function escapeFor(type: Exclude<FileType, 'csv'>, text: string): string {
  if (type === 'json') return JSON.stringify(text).slice(1, -1);
  if (type === 'markup') return escapeMarkup(text);
  return text;
}
