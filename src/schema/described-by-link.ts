import { own, type JsonObject } from '../source/json.js';

/** The `href` of a link that names the schema of the value, and no page to visit. */
export function describedByHref({ links }: JsonObject): string | undefined {
  if (!Array.isArray(links)) return undefined;
  const href = own(
    links.find((link) => /^describedby$/i.test(String(own(link, 'rel')))),
    'href',
  );
  return typeof href === 'string' ? href : undefined;
}
