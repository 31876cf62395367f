/** The kinds of file that a field takes, written as in the `accept` attribute: `image/png`, `image/*` or `.csv`. */

const ENDING = /^\.[\w.+-]+$/;
/** A registered top-level type, with or without a subtype. json-editor's own example has `img/png`, which no file is. */
const MEDIA_TYPE = /^(application|audio|font|image|message|model|multipart|text|video)(\/[\w.+*-]+)?$/;
const ANY_TYPE = ['*', '*/*', 'application/octet-stream'];
/** Browsers know these by their endings, so a file with no type is not one of them. */
const WELL_KNOWN_TYPE = /^(image|audio|video)\/|\/pdf$/;

/** Reads a list, or a text with commas. An empty result takes any file. */
export function readFileTypes(given: unknown): string[] {
  const texts = [given].flat().filter((entry) => typeof entry === 'string');
  const entries = texts
    .flatMap((text) => text.split(','))
    .map((entry) => entry.replace(/;.*/, '').trim().toLowerCase());
  if (entries.some((entry) => ANY_TYPE.includes(entry))) return [];
  const known = entries.filter((entry) => ENDING.test(entry) || MEDIA_TYPE.test(entry));
  return known.map((entry) => (ENDING.test(entry) || entry.includes('/') ? entry : `${entry}/*`));
}

/** The likely ending of a file of this type, such as `svg` for `image/svg+xml`. Empty if the type does not suggest one. */
export function endingFor(type: string): string {
  if (type === 'text/plain') return 'txt';
  if (type === 'application/geo+json') return 'geojson';
  return /\/(?:x-)?([a-z\d]{2,5})(?:\+\w+)?$/.exec(type)?.[1] ?? '';
}

function isOfType({ name, type }: Pick<File, 'name' | 'type'>, wanted: string): boolean {
  const lowerName = name.toLowerCase();
  if (wanted.startsWith('.')) return lowerName.endsWith(wanted);
  if (!type && !WELL_KNOWN_TYPE.test(wanted)) return true;
  const [start = '', end] = wanted.split('*');
  if (end !== undefined) return type.startsWith(start) && type.endsWith(end);
  // Systems disagree about types: on Windows a CSV file may have Excel's.
  const ending = endingFor(wanted);
  return type === wanted || (ending !== '' && lowerName.endsWith(`.${ending}`));
}

export function isAccepted(file: Pick<File, 'name' | 'type'>, types: readonly string[]): boolean {
  return !types.length || types.some((wanted) => isOfType(file, wanted));
}

/** The types as people know them, such as "PNG, PDF". `nameOfFamily` may have a word for all of `image` or the like. */
export function typesInWords(types: readonly string[], nameOfFamily: (family: string) => string | undefined): string {
  const inWords = (type: string): string => {
    if (type.endsWith('/*')) return nameOfFamily(type.slice(0, -2)) ?? type;
    const ending = type.startsWith('.') ? type.slice(1) : endingFor(type);
    return ending.toUpperCase() || type;
  };
  return [...new Set(types.map(inWords))].join(', ');
}
