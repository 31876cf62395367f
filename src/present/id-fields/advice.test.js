import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { group, rootOf, rootsOf, text } from '../../../test/support/record.js';
import { orcidCheckDigit, readId } from '../persistent-ids.ts';
import { adviceFor } from './advice.ts';

const ORCID = '0000-0002-1694-233X';
const ORCID_URL = `https://orcid.org/${ORCID}`;
const WRONG = '0000-0002-1694-2330';
const DOI = '10.1000/182';
const DOI_URL = `https://doi.org/${DOI}`;
const BARE = '\\d{4}-\\d{4}-\\d{4}-\\d{3}[\\dX]';
const AS_URL = { pattern: `^https://orcid\\.org/${BARE}$` };

async function adviceOn(key, keywords, value, hasError) {
  const root = await rootOf(group({ [key]: text(keywords) }), { [key]: value });
  const { doubt, offer } = adviceFor(root.child(key), hasError);
  return [doubt?.kind, offer].filter(Boolean).join(' ');
}

test('offers the spelling that the schema wants', async () => {
  const cases = [
    ['a', AS_URL, ORCID, ORCID_URL],
    ['a', AS_URL, `http://www.orcid.org/${ORCID}/`, ORCID_URL],
    ['a', { pattern: `^${BARE}$` }, ORCID_URL, ORCID],
    ['a', { pattern: `\\b${BARE}\\b` }, ORCID_URL, ORCID],
    ['a', { pattern: '^doi:10\\.\\d+/.*$' }, DOI_URL, `doi:${DOI}`],
    ['a', { pattern: '^http://dx\\.doi\\.org/' }, DOI, `http://dx.doi.org/${DOI}`],
    ['a', { format: 'uri' }, DOI, DOI_URL],
    ['doi', { format: 'uri' }, '10.1000/a<b>', 'https://doi.org/10.1000/a%3Cb%3E'],
    ['doi', { format: 'uri-reference' }, DOI, DOI_URL],
    ['doi', { examples: ['10.1000/1'] }, DOI_URL, DOI],
    ['doiUrl', {}, DOI, DOI_URL],
    ['orcid', { maxLength: 19 }, ORCID_URL, ORCID],
    ['orcid', {}, ' 000000021694233x', ORCID],
    ['orcid', {}, `${ORCID_URL} `, ORCID_URL],
  ];
  for (const [key, keywords, value, offer] of cases) assert.equal(await adviceOn(key, keywords, value), offer, value);
});

test('says nothing where any spelling will do', async () => {
  for (const value of [DOI, DOI_URL, `doi:${DOI}`, `http://dx.doi.org/${DOI}`, '10.1/x', '', ' ']) {
    assert.equal(await adviceOn('doi', {}, value), '', value);
  }
  assert.equal(await adviceOn('a', { pattern: '^(PMID:\\d+|doi:.*)$' }, 'PMID:1'), '');
  assert.equal(await adviceOn('URL or DOI', {}, 'https://example.org'), '');
  assert.equal(await adviceOn('doi', { enum: ['yes'] }, 'yes'), '');
});

test('doubts a wrong check digit, and a text of another shape', async () => {
  assert.equal(await adviceOn('orcid', {}, WRONG), 'checkDigit');
  assert.equal(await adviceOn('ror', {}, '05gq02988'), 'checkDigit');
  assert.equal(await adviceOn('a', {}, `https://orcid.org/${WRONG}`), 'checkDigit');
  assert.equal(await adviceOn('a', AS_URL, WRONG), `checkDigit https://orcid.org/${WRONG}`);
  assert.equal(await adviceOn('orcid', {}, ORCID.slice(1)), 'shape');
  assert.equal(await adviceOn('orcid', {}, DOI_URL), 'shape');
});

test('does not repeat an error', async () => {
  assert.equal(await adviceOn('orcid', { minLength: 19 }, ORCID.slice(1)), '');
  assert.equal(await adviceOn('orcid', {}, WRONG, true), '');
});

test('an offer is valid, is the same identifier, and leads to no other', async () => {
  const kinds = [AS_URL, { pattern: BARE }, { format: 'uri' }, { maxLength: 16 }, { examples: [ORCID_URL] }, {}];
  const roots = await Promise.all(kinds.map((keywords) => rootsOf(group({ orcid: text(keywords) }))));
  const prefixes = fc.constantFrom('', ' ', 'orcid:', 'orcid.org/', 'http://www.orcid.org/', 'https://orcid.org/');
  const property = fc.property(
    fc.constantFrom(...roots),
    prefixes,
    fc.stringMatching(/^\d{15}$/),
    (rootFor, prefix, digits) => {
      const typed = prefix + digits + orcidCheckDigit(digits).toLowerCase();
      const { offer = typed } = adviceFor(rootFor({ orcid: typed }).child('orcid'));
      const after = rootFor({ orcid: offer }).child('orcid');
      assert.ok(after.schemaSet.fits(offer), typed);
      assert.equal(readId('orcid', offer).bare, readId('orcid', typed).bare);
      assert.equal(adviceFor(after).offer, undefined);
    },
  );
  fc.assert(property, { seed: 14, numRuns: 300 });
});
