/** Reads an ORCID iD, a ROR ID or a DOI in any of its usual spellings. It asks no service. */

export const ID_SCHEMES = ['orcid', 'ror', 'doi'] as const;

export type IdScheme = (typeof ID_SCHEMES)[number];

export interface PersistentId {
  scheme: IdScheme;
  /** As `0000-0002-1825-0097`, `05dxps055` or `10.1000/182`. */
  bare: string;
  /** The https address that resolves it. */
  url: string;
  /** How the text wrote it. A prefix is the `doi:` of `doi:10.1000/182`. */
  spelling: 'bare' | 'prefixed' | 'url';
  /** A DOI has no check digit, so it never has a wrong one. */
  hasWrongCheckDigit: boolean;
}

interface SchemeRules {
  origin: string;
  /** What comes before the identifier in an address, with or without its protocol. */
  address: RegExp;
  prefix: RegExp;
  /** The usual spelling, or nothing for a text of another shape. */
  normalize(text: string): string | undefined;
  hasRightCheckDigit(bare: string): boolean;
}

/** Spaces, and the invisible characters that come along with a text copied from a page. */
const OUTER_SPACES = /^[\s\u200b-\u200f\u2060]+|(?<![\s\u200b-\u200f\u2060])[\s\u200b-\u200f\u2060]+$/g;
/** Four groups of four. Word processors turn the hyphens between them into dashes. */
const ORCID_SHAPE = /^(\d{4})[-\u2010-\u2015 ]?(\d{4})[-\u2010-\u2015 ]?(\d{4})[-\u2010-\u2015 ]?(\d{3}[\dX])\/?$/i;
/** A zero, six characters of Crockford's base 32, and two check digits. */
const ROR_SHAPE = /^(0[\da-hjkmnp-tv-z]{6}\d\d)\/?$/i;
/** The registrant's number, which may have subdivisions, and then any suffix. */
const DOI_SHAPE = /^10\.\d{4,9}(\.\d+)*\/\S+$/;
/** An address's query or fragment. A `#` at the very end is the check character of some old DOIs. */
const AFTER_PATH = /\?.*|#.+/;
/** The escapes of `$&+,/:;=@`, which a path may hold as they are. */
const NEEDLESS_ESCAPE = /%(24|26|2B|2C|2F|3A|3B|3D|40)/g;
/** The slash before or after a segment `.` or `..`, which a browser would resolve away. */
const SLASH_AT_DOTS = /\/(?=\.\.?(\/|$))|(?<=\/\.\.?)\//g;
const LONE_SURROGATE = /\p{Surrogate}/u;
const BASE_32 = '0123456789abcdefghjkmnpqrstvwxyz';

/** The last character of an ORCID iD, from its first 15 digits (ISO 7064, MOD 11-2). */
export function orcidCheckDigit(digits: string): string {
  const total = [...digits].reduce((sum, digit) => (sum + Number(digit)) * 2, 0);
  const check = (12 - (total % 11)) % 11;
  return check === 10 ? 'X' : String(check);
}

/** The last two digits of a ROR ID, from its first seven characters (ISO 7064, MOD 97-10). */
export function rorCheckDigits(characters: string): string {
  const number = [...characters].reduce((sum, character) => sum * 32 + BASE_32.indexOf(character), 0);
  return String(98 - ((number * 100) % 97)).padStart(2, '0');
}

const RULES: Record<IdScheme, SchemeRules> = {
  orcid: {
    origin: 'https://orcid.org/',
    address: /^(https?:\/\/)?(www\.)?orcid\.org\//i,
    prefix: /^orcid( id)?[:\s]\s*/i,
    normalize: (text) => ORCID_SHAPE.exec(text)?.slice(1).join('-').toUpperCase(),
    hasRightCheckDigit: (bare) => bare.endsWith(orcidCheckDigit(bare.replaceAll('-', '').slice(0, -1))),
  },
  ror: {
    origin: 'https://ror.org/',
    address: /^(https?:\/\/)?(www\.)?ror\.org\//i,
    prefix: /^ror( id)?[:\s]\s*/i,
    normalize: (text) => ROR_SHAPE.exec(text)?.[1]?.toLowerCase(),
    hasRightCheckDigit: (bare) => bare.endsWith(rorCheckDigits(bare.slice(0, -2))),
  },
  doi: {
    origin: 'https://doi.org/',
    address: /^(https?:\/\/)?(www\.|dx\.)?doi\.org\//i,
    prefix: /^(info:doi\/|urn:doi:|doi[:\s]\s*)/i,
    normalize: (text) => (DOI_SHAPE.test(text) && !LONE_SURROGATE.test(text) ? text : undefined),
    hasRightCheckDigit: () => true,
  },
};

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A percent sign that begins no escape is itself.
    return text;
  }
}

function encoded(bare: string): string {
  return encodeURIComponent(bare).replace(NEEDLESS_ESCAPE, decodeURIComponent).replace(SLASH_AT_DOTS, '%2F');
}

/** The identifier's own characters, and what stood before them. */
function unwrap(text: string, { address, prefix }: SchemeRules): { inner: string; spelling: PersistentId['spelling'] } {
  const unprefixed = text.replace(prefix, '');
  if (address.test(unprefixed)) {
    const path = unprefixed.replace(address, '').replace(AFTER_PATH, '');
    return { inner: decoded(path).replace(prefix, ''), spelling: 'url' };
  }
  // A bare DOI may hold a percent sign of its own, so it counts as encoded only if its slash is.
  const inner = unprefixed.includes('/') ? unprefixed : decoded(unprefixed);
  return { inner, spelling: unprefixed === text ? 'bare' : 'prefixed' };
}

/** The identifier of this scheme that a text is, whether or not its check digit is right. */
export function readId(scheme: IdScheme, text: string): PersistentId | undefined {
  const rules = RULES[scheme];
  const { inner, spelling } = unwrap(text.replace(OUTER_SPACES, ''), rules);
  const bare = rules.normalize(inner);
  if (bare === undefined) return undefined;
  const hasWrongCheckDigit = !rules.hasRightCheckDigit(bare);
  return { scheme, bare, url: rules.origin + encoded(bare), spelling, hasWrongCheckDigit };
}

/** The identifier of any scheme that a text has the shape of. */
export function readAnyId(text: string): PersistentId | undefined {
  return ID_SCHEMES.map((scheme) => readId(scheme, text)).find(Boolean);
}

/** The identifier in a text that names its own scheme, by an address or a prefix. */
export function readNamedId(text: string): PersistentId | undefined {
  return ID_SCHEMES.map((scheme) => readId(scheme, text)).find((id) => id && id.spelling !== 'bare');
}
