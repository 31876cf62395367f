import { readId } from '../../present/persistent-ids.js';
import { own, type Json } from '../../source/json.js';
import type { Api } from '../endpoint.js';
import { plainLine, plainParagraphs } from '../plain-text.js';
import { distinct, listAt, textAt, textOf, type Part } from '../reply.js';
import type { Author, Work } from './work.js';

/** 500 requests in five minutes. */
export const DATACITE: Api = { name: 'datacite', path: ['dois'], limit: { interval: 620 } };

/** YYYY, YYYY-MM or YYYY-MM-DD, at the start of a time or a range. */
const DATE = /^\d{4}(-\d\d){0,2}/;

/** A publisher or an affiliation is a text, or an object with a name. */
function nameOf(value: Part): string | undefined {
  return plainLine(textOf(value) ?? textAt(value, 'name'));
}

/** An ISNI looks like an ORCID iD, so the scheme or the URL has to say which it is. */
function orcidOf(creator: Json): string | undefined {
  const isOrcid = (entry: Json): boolean =>
    ['nameIdentifierScheme', 'nameIdentifier'].some((member) => /orcid/i.test(textAt(entry, member) ?? ''));
  const entry = listAt(creator, 'nameIdentifiers').find(isOrcid);
  return readId('orcid', textAt(entry, 'nameIdentifier') ?? '')?.url;
}

function toAuthor(creator: Json): Author {
  const name = nameOf(creator);
  const nameType = textAt(creator, 'nameType');
  // A person's whole name is written "Family, Given". Without the type, a comma may be part of an organisation's.
  const nameParts = nameType === 'Personal' ? name?.split(', ') : undefined;
  const [family, given] = nameParts?.length === 2 ? nameParts : [];
  const affiliations = listAt(creator, 'affiliation');
  return {
    name,
    givenName: plainLine(textAt(creator, 'givenName')) ?? given,
    familyName: plainLine(textAt(creator, 'familyName')) ?? family,
    nameType,
    orcid: orcidOf(creator),
    affiliations: affiliations.map(nameOf),
    affiliationId: textAt(affiliations[0], 'affiliationIdentifier'),
  };
}

export function readDataciteWork(work: Json): Work {
  const entry = (list: string, member: string, type?: string): Part =>
    listAt(work, list).find((candidate) => textAt(candidate, member) === type);
  const mainTitle = entry('titles', 'titleType') ?? listAt(work, 'titles')[0];
  const year = textAt(work, 'publicationYear');
  const issued = textAt(entry('dates', 'dateType', 'Issued'), 'date') ?? '';
  return {
    doi: textAt(work, 'doi'),
    title: plainLine(textAt(mainTitle, 'title')),
    subtitle: plainLine(textAt(entry('titles', 'titleType', 'Subtitle'), 'title')),
    authors: listAt(work, 'creators').map(toAuthor),
    year: Number(year) || undefined,
    date: DATE.exec(issued)?.[0] ?? year,
    publisher: nameOf(own(work, 'publisher')),
    container: plainLine(textAt(work, 'container', 'title')),
    abstract: plainParagraphs(own(entry('descriptions', 'descriptionType', 'Abstract'), 'description')),
    url: textAt(work, 'url'),
    type: textAt(work, 'types', 'resourceTypeGeneral'),
    language: textAt(work, 'language'),
    license: textAt(work, 'rightsList', 0, 'rightsUri'),
    keywords: distinct(listAt(work, 'subjects').map((subject) => textAt(subject, 'subject'))),
    version: textAt(work, 'version'),
  };
}
