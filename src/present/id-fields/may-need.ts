import type { SchemaNode } from '../../schema/node.js';

/** A scheme's name as a word, a name that ends in "identifier", or a piece of the usual pattern for a DOI or an ORCID iD. */
const SIGN = /orci ?d|identifiers?"|(?<![a-z])(ror|doi)(s|id|url)?(?![a-z])|10[\\[]*\.[\\[\]]|\{3\}.{0,9}x/i;

/** A rough guess, which every page loads. The rest of this folder is loaded only if it says so. */
export function mayNameId({ keywords, pattern, properties, constants }: SchemaNode): boolean {
  const { title, format, description } = keywords;
  const names = [title, format, pattern, pattern && description, constants, ...(properties?.keys() ?? [])];
  const inWords = JSON.stringify(names).replace(/[a-z](?=[A-Z])/g, '$& ');
  return SIGN.test(inWords);
}
