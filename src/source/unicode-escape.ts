/** One UTF-16 unit as JSON, JavaScript and YAML escape it, such as `\u2028`. */
export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
