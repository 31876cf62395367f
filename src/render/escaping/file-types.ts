export type FileType = 'markup' | 'json' | 'csv' | 'tsv' | 'yaml' | 'text';

const TYPES: [endings: RegExp, type: FileType][] = [
  [/\.(xml|rdf|html?|xhtml|svg|xsd|owl|kml|gml)$/i, 'markup'],
  [/\.(json|jsonld|geojson)$/i, 'json'],
  [/\.csv$/i, 'csv'],
  [/\.tsv$/i, 'tsv'],
  [/\.(ya?ml|cff)$/i, 'yaml'],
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

/** In these, how a value is escaped depends on the text around it. */
export function needsWholeFile(type: FileType): boolean {
  return type === 'csv' || type === 'tsv' || type === 'yaml';
}

export function escapeFor(type: FileType, text: string): string {
  if (type === 'json') return JSON.stringify(text).slice(1, -1);
  if (type === 'markup') return escapeMarkup(text);
  return text;
}
