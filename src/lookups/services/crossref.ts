import { readId } from '../../present/persistent-ids.js';
import { own, type Json } from '../../source/json.js';
import type { Api } from '../endpoint.js';
import { plainLine, plainParagraphs } from '../plain-text.js';
import { listAt, textAt, textsAt } from '../reply.js';
import type { Author, Work } from './work.js';

/** Five requests a second, one at a time. */
export const CROSSREF: Api = { name: 'crossref', path: ['works'], limit: { interval: 220, oneAtATime: true } };

function toAuthor(author: Json): Author {
  const name = plainLine(textAt(author, 'name'));
  const familyName = plainLine(textAt(author, 'family'));
  const affiliationIds = listAt(author, 'affiliation', 0, 'id');
  const ror = affiliationIds.find((id) => textAt(id, 'id-type') === 'ROR');
  return {
    name,
    givenName: plainLine(textAt(author, 'given')),
    familyName,
    nameType: name && !familyName ? 'Organizational' : 'Personal',
    orcid: readId('orcid', textAt(author, 'ORCID') ?? '')?.url,
    affiliations: listAt(author, 'affiliation').map((affiliation) => plainLine(textAt(affiliation, 'name'))),
    affiliationId: textAt(ror, 'id'),
  };
}

/** The year, month and day, as far as they are known. An unknown date is `[[null]]`. */
function dateParts(work: Json): number[] {
  const dates = ['issued', 'published'].map((name) => listAt(work, name, 'date-parts', 0));
  const parts = dates.find(([year]) => Number.isInteger(year)) ?? [];
  return parts.filter((part): part is number => Number.isInteger(part)).slice(0, 3);
}

export function readCrossrefWork(work: Json): Work {
  const parts = dateParts(work);
  return {
    doi: textAt(work, 'DOI'),
    title: plainLine(textAt(work, 'title')),
    subtitle: plainLine(textAt(work, 'subtitle')),
    authors: listAt(work, 'author').map(toAuthor),
    year: parts[0],
    date: parts.map((part) => String(part).padStart(2, '0')).join('-') || undefined,
    publisher: plainLine(textAt(work, 'publisher')),
    container: plainLine(textAt(work, 'container-title')),
    abstract: plainParagraphs(own(work, 'abstract')),
    url: textAt(work, 'resource', 'primary', 'URL'),
    type: textAt(work, 'type'),
    language: textAt(work, 'language'),
    license: textAt(work, 'license', 0, 'URL'),
    keywords: textsAt(work, 'subject'),
    volume: textAt(work, 'volume'),
    issue: textAt(work, 'issue'),
    pages: textAt(work, 'page'),
  };
}
