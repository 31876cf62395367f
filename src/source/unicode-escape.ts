/** The four hexadecimal digits of one UTF-16 unit, as in U+00A0. */
export function hexCodeOf(character: string): string {
  return character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
}

/** One UTF-16 unit as JSON, JavaScript and YAML escape it, such as `\u2028`. */
export function unicodeEscape(character: string): string {
  return `\\u${hexCodeOf(character).toLowerCase()}`;
}
