// The fields of real standards that hold an ORCID iD, a ROR ID or a DOI are found with no hints.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { parse } from 'yaml';
import { html, onForm, site, visit } from '../support/pages.js';
import { dataPath, dataText } from '../support/shared-data.js';
import { STANDARD_SETTINGS } from '../support/standards.js';

const ORCID = '0000-0002-1825-0097';
const WRONG_ORCID = '0000-0002-1825-0098';
const WRONG_ROR = '05gq02988';
const DOI = '10.1000/182';
const CHECK_DIGIT = /check digit/;

/** A field, what is entered there, and the note or the offer that this has to bring. */
const FIELDS = {
  cedar: [['/Data File Creators/0/Creator Affiliation Identifier/@value', `https://ror.org/${WRONG_ROR}`, CHECK_DIGIT]],
  cff: [
    ['/authors/0/orcid', ORCID, `https://orcid.org/${ORCID}`],
    ['/doi', `https://doi.org/${DOI}`, DOI],
    ['/identifiers/0/value', `doi:${DOI}`, DOI],
  ],
  datacite: [
    ['/doi', `http://dx.doi.org/${DOI}`, DOI],
    ['/creators/0/nameIdentifiers/0/nameIdentifier', WRONG_ROR, CHECK_DIGIT],
    ['/publisher/publisherIdentifier', WRONG_ROR, CHECK_DIGIT],
  ],
  'hydroshare-next': [
    ['/creator/0/identifier', `https://orcid.org/${ORCID}`, ORCID],
    ['/creator/0/identifier', WRONG_ORCID, CHECK_DIGIT],
  ],
  madmp: [['/dmp/contributor/0/contributor_id/identifier', WRONG_ORCID, CHECK_DIGIT]],
  nmdc: [['/salinity_meth', DOI, `https://doi.org/${DOI}`]],
};

/** The texts of each real record that are links although they are no addresses. */
const BARE_LINKS = {
  aind: ['03cpe7c52', '04szwah67'],
  cedar: [],
  cff: ['10.5281/zenodo.1003150'],
  'data-package': [],
  datacite: ['10.1080/00393630.2018.1504449/', '10.5281/zenodo.7629200', '10.82433/9184-dy35'],
  'hydroshare-resource': [],
  madmp: ['0000-0002-0000-0000', ORCID, '10.0000/00.0.1234'],
  nmdc: [],
};

const OWN_RECORDS = { 'hydroshare-next': { creator: [{ '@type': 'Person', name: 'A' }] } };

async function openStandard(t, name, mode) {
  const files = readdirSync(dataPath('standards', name));
  const routes = Object.fromEntries(files.map((file) => [`/${file}`, dataText('standards', name, file)]));
  const value = OWN_RECORDS[name] ?? parse(routes['/record.json'] ?? routes['/record.yaml']);
  const src = `/schema.json${STANDARD_SETTINGS[name]?.pointer ?? ''}`;
  const { origin } = await site(t, { ...routes, '/page': html(`<schema-form mode="${mode}"></schema-form>`) });
  const page = await visit(t, `${origin}/page`);
  await page.waitForSelector('schema-form:defined');
  await page.$eval('schema-form', (form, given) => void Object.assign(form, given), { src, value });
  return page;
}

function textsBesideFocus(form) {
  const field = form.shadowRoot.activeElement.closest('[part~="field"]');
  return [...field.querySelectorAll('[part~="note"], [part~="button"]')].map(({ textContent }) => textContent);
}

/** Opens each fold first, as its content is drawn only then. */
async function bareLinks(form) {
  for (let fold; (fold = form.shadowRoot.querySelector('[part~="view"] details:not([open])'));) {
    fold.open = true;
    await new Promise((resolve) => fold.addEventListener('toggle', resolve, { once: true }));
  }
  const links = [...form.shadowRoot.querySelectorAll('[part~="view"] a')];
  const bare = links.filter(
    ({ href, text }) => /^https:\/\/(orcid|ror|doi)\.org\//.test(href) && !text.includes('://'),
  );
  return [...new Set(bare.map(({ text }) => text))].sort();
}

for (const [name, fields] of Object.entries(FIELDS)) {
  test(`the identifiers of ${name} get their notes and offers`, async (t) => {
    const page = await openStandard(t, name, 'form');
    for (const [pointer, text, expected] of fields) {
      await onForm(page, (form, path) => form.focusField(path), pointer.split('/').slice(1));
      await onForm(page, (form) => form.shadowRoot.activeElement.select());
      await page.keyboard.sendCharacter(text);
      const shown = await onForm(page, textsBesideFocus);
      if (expected instanceof RegExp) assert.match(shown.join(), expected, pointer);
      else assert.deepEqual(shown, [`Use ${expected}`], pointer);
    }
  });
}

for (const [name, expected] of Object.entries(BARE_LINKS)) {
  test(`the view of ${name} links its bare identifiers, and no other text`, async (t) => {
    const page = await openStandard(t, name, 'view');
    assert.deepEqual(await onForm(page, bareLinks), expected);
  });
}
