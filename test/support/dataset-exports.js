import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT } from '../../scripts/static-server.mjs';
import { cli, folderWith } from './cli.js';

const DEMO = JSON.parse(readFileSync(join(PROJECT, 'demo/data/dataset.json'), 'utf8'));
const AWKWARD = '- "a": [b] #c\n\'d\' \\ <é>';

/** Valid records of the demo's dataset schema. */
export const DATASETS = {
  demo: DEMO,
  least: { title: '12345', abstract: DEMO.abstract, creators: [{ familyName: 'No' }], licence: 'CC0-1.0' },
  awkward: {
    ...DEMO,
    title: AWKWARD,
    abstract: AWKWARD.repeat(2),
    keywords: ['null', '007', AWKWARD],
    doi: '10.5555/12345678',
    creators: [
      {
        givenName: 'Given',
        familyName: AWKWARD,
        orcid: 'https://orcid.org/0000-0000-0000-0001',
        affiliation: AWKWARD,
        email: 'a@example.org',
      },
      { name: AWKWARD, ror: 'https://ror.org/000000000' },
    ],
    funders: [{ name: AWKWARD, ror: 'https://ror.org/000000000' }],
    place: { name: AWKWARD, latitude: 0, longitude: 0 },
    period: { start: '2020-01-01' },
  },
};

/** Renders a dataset's exports, and gives a function that reads one. */
export function exportsOf(t, record) {
  const out = folderWith(t);
  const flags = ['--templates', 'demo/templates/dataset', '--schema', 'schemas/dataset.json', '--out', out];
  const { status, stderr } = cli(PROJECT, ['render', ...flags, '-'], JSON.stringify(record));
  if (status !== 0) throw new Error(stderr);
  return (file) => readFileSync(join(out, file), 'utf8');
}
