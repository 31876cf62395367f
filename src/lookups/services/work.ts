/** What Crossref and DataCite both say of a work, in one shape. */

import { readId } from '../../present/persistent-ids.js';
import type { JsonObject } from '../../source/json.js';
import { distinct, joined, known } from '../reply.js';

export interface Author {
  /** For an organisation, or a person whose name is not given in parts. */
  name?: string;
  givenName?: string;
  familyName?: string;
  /** As DataCite has it: `Personal` or `Organizational`. */
  nameType?: string;
  orcid?: string;
  affiliations: (string | undefined)[];
  /** The ROR id of the first affiliation. */
  affiliationId?: string;
}

export interface Work {
  doi?: string;
  title?: string;
  subtitle?: string;
  authors: Author[];
  year?: number;
  /** As much of YYYY-MM-DD as is known. */
  date?: string;
  publisher?: string;
  container?: string;
  abstract?: string;
  url?: string;
  type?: string;
  language?: string;
  license?: string;
  keywords: string[];
  version?: string;
  volume?: string;
  issue?: string;
  pages?: string;
}

const AUTHORS_SHOWN = 3;

function authorMembers(author: Author): JsonObject {
  const { givenName, familyName } = author;
  const affiliations = distinct(author.affiliations);
  const fullName = [givenName, familyName].filter(Boolean).join(' ');
  const hasBothNames = givenName && familyName;
  return known({
    ...author,
    name: hasBothNames ? fullName : (author.name ?? fullName),
    affiliation: affiliations[0],
    affiliations,
  });
}

function byline(authors: Author[]): string {
  const names = authors.slice(0, AUTHORS_SHOWN).map((author) => author.familyName ?? author.name ?? author.givenName);
  return names.join(', ') + (authors.length > AUTHORS_SHOWN ? ', …' : '');
}

export function workHit(work: Work): JsonObject {
  const { doi, title, year, container, publisher, url = '' } = work;
  const id = readId('doi', doi ?? '')?.url;
  const authors = work.authors.filter((author) => author.name ?? author.familyName ?? author.givenName);
  return known({
    id,
    label: title ?? doi,
    detail: joined([byline(authors), year?.toString(), container ?? publisher, doi]),
    ...work,
    authors: authors.map(authorMembers),
    url: /^https?:\/\//i.test(url) ? url : id,
  });
}
