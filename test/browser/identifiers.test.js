import { expect } from 'chai';
import { frames, object, open, paste, press, type, until } from '../support/harness.js';

const ORCID = '0000-0002-1825-0097';
const ORCID_URL = `https://orcid.org/${ORCID}`;
const WRONG = '0000-0002-1825-0098';
const DOI = '10.1000/182';
const DOI_URL = `https://doi.org/${DOI}`;
const BARE = '\\d{4}-\\d{4}-\\d{4}-\\d{3}[\\dX]';

const text = (keywords) => ({ type: 'string', ...keywords });
const list = (items, keywords) => ({ type: 'array', items, ...keywords });
const asUrl = text({ pattern: `^https://orcid\\.org/${BARE}$` });
const asBare = text({ pattern: `^${BARE}$` });

const notesOf = (person) => person.all('[part~="note"]').map((note) => note.textContent);
const offersOf = (person) => person.all('button').flatMap(({ textContent }) => textContent.match(/^Use .*/) ?? []);
const linksOf = (person) => person.all('[part~="view"] a').map((link) => [link.textContent, link.href]);

describe('the note on an identifier', () => {
  // This comes first, so that only its hints can have loaded the add-on.
  it('follows hints', async () => {
    const ui = { fields: { '/a': { identifier: 'orcid' }, '/b': { widget: 'orcid' }, '/c': { identifier: false } } };
    const schema = object({ a: text(), b: text(), c: text() });
    const person = await open(schema, { a: WRONG, b: WRONG, c: `https://orcid.org/${WRONG}` }, { ui });
    const noted = person.all('[part~="note"]').map((note) => note.closest('.field').querySelector('input').labels[0]);
    expect(noted.map((label) => label.textContent.toLowerCase())).to.eql(['a', 'b']);
  });

  it('comes when the field is left, describes the input, blocks nothing, and goes with the mistake', async () => {
    const person = await open(object({ orcid: text() }));
    await person.type(['orcid'], WRONG);
    await frames();
    expect(notesOf(person)).to.eql([]);
    const input = person.focused;
    await person.leave();
    await until(() => notesOf(person).length);
    expect(notesOf(person).join()).to.match(/check digit of this ORCID/);
    expect(input.getAttribute('aria-describedby')).to.equal(person.all('[part~="note"]')[0].id);
    expect(person.invalidInputs).to.eql([]);
    await person.save();
    await until(() => person.submits);

    await person.input(['orcid']);
    await press('End', 'Backspace');
    expect(notesOf(person)).to.eql([]);
    expect(input.hasAttribute('aria-describedby')).to.equal(false);
    await type('7');
    await person.leave();
    expect(notesOf(person)).to.eql([]);
  });

  it('is there when a record opens, in its language', async () => {
    const person = await open(object({ rorId: text() }), { rorId: '05gq02988' }, { attributes: 'lang="de"' });
    expect(notesOf(person).join()).to.match(/Prüfziffer dieser ROR/);
  });

  it('follows a sibling that names the scheme', async () => {
    const schema = object({ nameIdentifier: text(), nameIdentifierScheme: text() });
    const person = await open(schema, { nameIdentifier: WRONG });
    expect(notesOf(person)).to.eql([]);
    await person.enter(['nameIdentifierScheme'], 'ORCID');
    await until(() => notesOf(person).length);
    await person.enter(['nameIdentifierScheme'], 'ISNI');
    await until(() => !notesOf(person).length);
  });

  it('does not repeat an error', async () => {
    const person = await open(object({ orcid: asBare }), { orcid: '0000-0002' });
    await until(() => person.invalidInputs.length);
    expect(notesOf(person)).to.eql([]);
  });
});

describe('the offer of another spelling', () => {
  it('comes with a paste, rewrites nothing unasked, and is one step of undo', async () => {
    const person = await open(object({ author: asUrl }));
    const input = await person.input(['author']);
    await paste(ORCID);
    await until(() => offersOf(person).length);
    expect(person.element.value).to.eql({ author: ORCID });

    await person.click(`Use ${ORCID_URL}`);
    expect(person.element.value).to.eql({ author: ORCID_URL });
    expect(person.focused).to.equal(input);
    expect(input.value).to.equal(ORCID_URL);
    expect(offersOf(person)).to.eql([]);
    expect(await person.messages()).to.eql([]);

    await press('Control+z');
    expect(person.element.value).to.eql({ author: ORCID });
    await until(() => offersOf(person).length);
  });

  it('is taken by keyboard, with no submit', async () => {
    const person = await open(object({ author: asBare }));
    await person.input(['author']);
    await paste(ORCID_URL);
    await until(() => offersOf(person).length);
    await press('Tab', 'Enter');
    expect(person.element.value).to.eql({ author: ORCID });
    expect(person.focused.value).to.equal(ORCID);
    expect(person.submits).to.equal(0);
  });

  it('waits for the end of typing', async () => {
    const person = await open(object({ doi: text({ format: 'uri' }) }));
    await person.type(['doi'], DOI);
    expect(offersOf(person)).to.eql([]);
    await person.leave();
    await until(() => offersOf(person).length);
    expect(offersOf(person)).to.eql([`Use ${DOI_URL}`]);
  });

  const PLACES = {
    'a table cell': [list(object({ name: text(), id: asUrl }), { format: 'table' }), [{ name: 'A' }], [0, 'id']],
    'a row of a plain list': [list({ ...asUrl, format: 'uri' }), [], [0]],
    'a chip': [list(asUrl), [], [0]],
  };
  for (const [place, [schema, rows, path]] of Object.entries(PLACES)) {
    it(`works in ${place}`, async () => {
      const person = await open(object({ rows: schema }), { rows });
      await person.input(['rows', ...path]);
      await paste(ORCID);
      await until(() => offersOf(person).length);
      await person.click(`Use ${ORCID_URL}`);
      expect(path.reduce((value, step) => value[step], person.element.value.rows)).to.equal(ORCID_URL);
      expect(person.element.value.rows).to.have.length(1);
      expect(person.focused.value).to.equal(ORCID_URL);
    });
  }

  it('works in a field with a branch for each scheme', async () => {
    const person = await open(object({ who: text({ anyOf: [{ pattern: '^https://ror\\.org/' }, asUrl] }) }), {
      who: ORCID,
    });
    await person.click(`Use ${ORCID_URL}`);
    expect(person.element.value).to.eql({ who: ORCID_URL });
    expect(await person.messages()).to.eql([]);
  });

  it('works in the input of a lookup', async () => {
    const ui = { fields: { '/author': { lookup: { service: 'people', store: 'id' } } } };
    const lookups = { people: { search: async () => [] } };
    const person = await open(object({ author: asUrl }), {}, { ui, lookups });
    const input = await person.input(['author']);
    expect(input.role).to.equal('combobox');
    await paste(ORCID);
    await until(() => offersOf(person).length);
    await person.click(`Use ${ORCID_URL}`);
    expect([person.element.value.author, person.focused.value]).to.eql([ORCID_URL, ORCID_URL]);
  });

  it('is not made for a read-only field', async () => {
    const person = await open(object({ orcid: text({ readOnly: true }) }), { orcid: WRONG.replaceAll('-', '') });
    expect(notesOf(person)).to.have.length(1);
    expect(offersOf(person)).to.eql([]);
  });
});

describe('an identifier in the view mode', () => {
  it('is a link with its text as stored, also in tables and chips', async () => {
    const schema = object({
      doi: text(),
      orcids: list(text()),
      funders: list(object({ name: text(), ror: text() }), { format: 'table' }),
      source: text(),
      code: text(),
    });
    const record = {
      doi: '10.1000/a<b>#c?d',
      orcids: [ORCID, 'javascript:alert(1)'],
      funders: [{ name: 'A', ror: '05gq02987' }],
      source: `http://dx.doi.org/${DOI}`,
      code: ORCID,
    };
    const person = await open(schema, record, { attributes: 'mode="view"' });
    await until(() => linksOf(person).length);
    expect(linksOf(person)).to.eql([
      [record.doi, 'https://doi.org/10.1000/a%3Cb%3E%23c%3Fd'],
      [ORCID, ORCID_URL],
      ['05gq02987', 'https://ror.org/05gq02987'],
      [record.source, DOI_URL],
    ]);
  });

  it('is a link also where it heads its row', async () => {
    const schema = object({ identifiers: list(object({ type: text(), value: text() })) });
    const identifiers = [
      { type: 'doi', value: DOI },
      { type: 'other', value: 'a' },
    ];
    const person = await open(schema, { identifiers }, { attributes: 'mode="view"' });
    await until(() => linksOf(person).length);
    expect(linksOf(person)).to.eql([[DOI, DOI_URL]]);
  });
});
