import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { ID_SCHEMES, orcidCheckDigit, readId, readNamedId, rorCheckDigits } from './persistent-ids.ts';

const RUNS = { seed: 14, numRuns: 200 };
const ORCID = '0000-0002-1694-233X';
const ROR = '05dxps055';
const DOI = '10.1000/abc.182';

const SPELLINGS = [
  [
    'orcid',
    ORCID,
    'bare',
    [ORCID, ` ${ORCID}\u200b\n`, '000000021694233x', '0000 0002 1694 233X', '0000–0002–1694–233X'],
  ],
  ['orcid', ORCID, 'prefixed', [`orcid:${ORCID}`, `ORCID iD: ${ORCID}`]],
  [
    'orcid',
    ORCID,
    'url',
    [`https://orcid.org/${ORCID}`, `http://www.orcid.org/${ORCID}/`, `orcid.org/${ORCID}?lang=en`],
  ],
  ['ror', ROR, 'bare', [ROR, '05DXPS055']],
  ['ror', ROR, 'url', [`https://ror.org/${ROR}`, `ror.org/${ROR}/`]],
  ['doi', DOI, 'bare', [DOI, '10.1000%2Fabc.182']],
  ['doi', DOI, 'prefixed', [`doi:${DOI}`, `DOI: ${DOI}`, `info:doi/${DOI}`]],
  [
    'doi',
    DOI,
    'url',
    [`http://dx.doi.org/${DOI}`, 'https://doi.org/10.1000%2Fabc.182#top', `doi: https://doi.org/${DOI}`],
  ],
];

test('reads each spelling', () => {
  for (const [scheme, bare, spelling, texts] of SPELLINGS) {
    const expected = { scheme, bare, spelling, url: `https://${scheme}.org/${bare}`, hasWrongCheckDigit: false };
    for (const text of texts) {
      assert.deepEqual(readId(scheme, text), expected, text);
      assert.deepEqual(readNamedId(text), spelling === 'bare' ? undefined : expected, text);
    }
  }
});

test('reads nothing from other texts', () => {
  const texts = ['', '0000-0002-1694', '0ldxps055', '10.1000/', '10.1000/a b', '10.1000/\ud800', `see ${DOI}`];
  const addresses = [`https://orcid.org.example/${ORCID}`, `https://mirror.org/${ROR}`, `https://a.example/${DOI}`];
  for (const text of [...texts, ...addresses]) {
    for (const scheme of ID_SCHEMES) assert.equal(readId(scheme, text), undefined, text);
  }
});

test("encodes what a DOI's address cannot hold", () => {
  const { url } = readId('doi', '10.1002/(SICI)1:2<3?>3.0.CO;2-#');
  assert.equal(url, 'https://doi.org/10.1002/(SICI)1:2%3C3%3F%3E3.0.CO;2-%23');
  assert.equal(readId('doi', '10.1000/50%').url, 'https://doi.org/10.1000/50%25');
});

test("a DOI comes back from its address, also after a browser's parser", () => {
  const piece = fc.oneof(
    fc.constantFrom('/', '.', '..', '%', '%2F', '#', '?', '\\', 'é'),
    fc.stringMatching(/^[!-~]$/),
  );
  const property = fc.property(fc.array(piece, { minLength: 1 }), (pieces) => {
    const bare = `10.1000/${pieces.join('')}`;
    assert.equal(readId('doi', new URL(readId('doi', bare).url).href).bare, bare);
  });
  fc.assert(property, RUNS);
});

test('any one wrong digit of an ORCID iD is noticed', () => {
  const property = fc.property(fc.stringMatching(/^\d{15}$/), fc.nat(14), fc.nat(8), (digits, at, offset) => {
    const right = digits + orcidCheckDigit(digits);
    const wrong = [...right].with(at, (Number(right[at]) + offset + 1) % 10).join('');
    assert.equal(readId('orcid', right).hasWrongCheckDigit, false);
    assert.equal(readId('orcid', wrong).hasWrongCheckDigit, true);
  });
  fc.assert(property, RUNS);
});

test('any one wrong character of a ROR ID is noticed', () => {
  const characters = fc.stringMatching(/^0[0-9a-hjkmnp-tv-z]{6}$/);
  const property = fc.property(characters, characters, fc.integer({ min: 1, max: 6 }), (start, other, at) => {
    const right = start + rorCheckDigits(start);
    const changed = [...right].with(at, other[at]).join('');
    assert.equal(readId('ror', changed).hasWrongCheckDigit, changed !== right);
  });
  fc.assert(property, RUNS);
});
