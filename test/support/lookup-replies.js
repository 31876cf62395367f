// Small replies in the shape of each lookup service, with placeholders for names.

const organization = (id, name, city, country) => ({
  id: `https://ror.org/${id}`,
  names: [
    { lang: null, types: ['acronym'], value: name.replace(/[^A-Z]/g, '') },
    { lang: 'en', types: ['ror_display', 'label'], value: name },
  ],
  locations: [{ geonames_details: { name: city, country_name: country, country_code: country.at(-1).repeat(2) } }],
  status: 'active',
  types: ['education'],
});

const person = (id, number, institutions) => ({
  'orcid-id': id,
  'given-names': `Given${number}`,
  'family-names': `Family${number}`,
  'credit-name': null,
  email: [],
  'institution-name': institutions,
});

const term = (number, label, definition) => ({
  iri: `http://example.org/EX_${number}`,
  obo_id: `EX:${number}`,
  ontology_name: 'ex',
  label,
  description: [definition],
});

const concept = (name, prefLabel) => ({
  uri: `http://example.org/water/${name}`,
  prefLabel,
  lang: 'en',
  vocab: 'water',
});

/** The first two are namesakes. */
export const ORGANIZATIONS = [
  organization('000000195', 'Example University', 'Town A', 'Country A'),
  organization('000000292', 'Example University', 'Town B', 'Country B'),
  organization('000000389', 'Sample Institute', 'Town C', 'Country C'),
];

export const PEOPLE = [
  person('0000-0000-0000-001X', 1, ['Example University', 'Sample Institute']),
  person('0000-0000-0000-0028', 2, []),
];

export const CROSSREF_WORK = {
  DOI: '10.5555/article',
  type: 'journal-article',
  title: ['Trout (<i>Salmo trutta</i>) &amp; rivers'],
  abstract: '<jats:title>Abstract</jats:title><jats:p>First part.</jats:p><jats:p>Second part.</jats:p>',
  author: [
    {
      given: 'Given1',
      family: 'Family1',
      ORCID: 'http://orcid.org/0000-0000-0000-001X',
      affiliation: [{ name: 'Example University' }],
    },
    { given: 'Given2', family: 'Family2', affiliation: [] },
    { name: 'Sample Consortium', affiliation: [] },
  ],
  issued: { 'date-parts': [[2020, 3, 1]] },
  publisher: 'Example Press',
  'container-title': ['Example Journal'],
};

export const DATACITE_WORK = {
  doi: '10.5555/dataset',
  titles: [{ title: 'River temperatures' }],
  creators: [{ name: 'Family3, Given3', nameType: 'Personal', affiliation: ['Sample Institute'] }],
  publisher: 'Example Repository',
  publicationYear: 2021,
  types: { resourceTypeGeneral: 'Dataset' },
  url: 'https://example.org/dataset',
};

export const TERMS = [term(1, 'river', 'A stream of water.'), term(2, 'river bank', 'The land beside a river.')];
export const CONCEPTS = [concept('c1', 'rivers'), concept('c2', 'river basins')];

/** For a service that a hint describes. */
export const SITES = [
  { code: 'S1', name: 'Upper weir', river: { name: 'River A' } },
  { code: 'S2', name: 'Lower weir', river: { name: 'River B' } },
];
