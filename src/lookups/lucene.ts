/** The characters that mean something in a query to Elasticsearch or Solr. */
const RESERVED = /[+\-=&|!(){}[\]^"~*?:\\/]/g;
const OPERATOR = /\b(AND|OR|NOT)\b/g;

/** Makes a text stand for itself in a query. Elasticsearch has no escape for `<` and `>`, so they become spaces. */
export function escapeQuery(text: string): string {
  return text
    .replace(/[<>]/g, ' ')
    .replace(RESERVED, '\\$&')
    .replace(OPERATOR, (word) => word.toLowerCase())
    .trim();
}
