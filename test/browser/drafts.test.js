import { expect } from 'chai';
import { nextEvent, object, open } from '../support/harness.js';

const NAME = 'schema-form:draft:run-1';
const schema = object({
  site: { type: 'string' },
  secret: { type: 'string', format: 'password' },
  users: { type: 'array', items: object({ key: { type: 'string', widget: 'password' } }) },
});

let last;

/** The page, opened anew. */
async function reopen(value) {
  last?.form.remove();
  return (last = await open(schema, value, { attributes: 'autosave="run-1"' }));
}

afterEach(() => {
  localStorage.clear();
  sessionStorage.clear();
});

describe('drafts', () => {
  it('are offered and not applied, restore as an edit, and hold no password', async () => {
    const stored = { site: 'stored', secret: 'old secret', users: [{ key: 'row secret' }] };
    const first = await reopen(stored);
    await first.enter(['secret'], 'new secret');
    await first.type(['site'], 'draft');
    expect([first.element.dirty, localStorage.getItem(NAME).includes(' secret')]).to.deep.equal([true, false]);

    const second = await reopen(stored);
    expect([second.element.value, second.element.dirty]).to.deep.equal([stored, false]);
    expect(second.text).to.include('You have unsaved edits from').and.not.include('The record has changed');
    await second.click('Restore draft');
    expect([second.element.value, second.element.dirty]).to.deep.equal([
      { site: 'draft', secret: 'old secret', users: [{}] },
      true,
    ]);
  });

  it('warn when the record has changed since, and outlast edits made before an answer', async () => {
    await (await reopen({ site: 'v1' })).enter(['site'], 'draft of v1');
    const second = await reopen({ site: 'v2' });
    expect(second.text).to.include('The record has changed since then.');
    await second.enter(['site'], 'draft of v2');
    const third = await reopen({ site: 'v2' });
    await third.click('Discard draft');
    await third.click('Restore draft');
    expect(third.element.value).to.deep.equal({ site: 'draft of v1' });
  });

  it('are cleared when the page says that the record was saved, and not by a submit', async () => {
    const person = await reopen({});
    await person.enter(['site'], 'a');
    await person.save();
    expect([person.submits, person.element.dirty, Boolean(localStorage.getItem(NAME))]).to.deep.equal([1, true, true]);
    const { posted } = person;
    await person.enter(['site'], 'typed while saving');
    person.element.markSaved(posted);
    expect([person.element.dirty, localStorage.getItem(NAME).includes('typed while saving')]).to.deep.equal([
      true,
      true,
    ]);
    person.element.markSaved();
    expect([person.element.dirty, localStorage.getItem(NAME)]).to.deep.equal([false, null]);
  });

  it('go with a reset, and when the edits are undone', async () => {
    const person = await reopen({});
    for (const giveUp of [() => person.form.reset(), () => person.element.undo()]) {
      await person.enter(['site'], 'a');
      giveUp();
      expect([localStorage.getItem(NAME), person.control('Restore draft')]).to.deep.equal([null, undefined]);
    }
  });

  it('of format version 1 open', async () => {
    localStorage.setItem(
      NAME,
      '{"version":1,"drafts":[{"id":"1-2","savedAt":1709618828000,"base":"2-5465b825","record":"{\\"site\\":\\"a\\",\\"n\\":1.50}"}]}',
    );
    const person = await reopen({});
    expect(person.text).not.to.include('The record has changed');
    await person.click('Restore draft');
    expect(person.posted).to.equal('{"site":"a","n":1.50}');
  });

  it('remember which values the form supplied', async () => {
    const withDefault = object({ site: { type: 'string' }, unit: { type: 'string', default: 'm' } });
    const supplied = () => JSON.parse(localStorage.getItem(NAME)).drafts.map((draft) => draft.supplied);
    const first = await open(withDefault, undefined, { attributes: 'autosave="run-1"' });
    await first.enter(['site'], 'a');
    const [before] = supplied();
    expect(before).to.include('/unit').and.not.include('/site');
    const second = await open(withDefault, { unit: 'km' }, { attributes: 'autosave="run-1"' });
    await second.click('Restore draft');
    expect(supplied()).to.deep.equal([before]);
  });

  describe('that the first release stored', () => {
    async function restored(name) {
      const { schema, value, stored } = (await (await fetch('/test/cases/released-drafts.json')).json())[name];
      localStorage.setItem(NAME, stored);
      const person = await open(schema, value, { attributes: 'autosave="run-1"' });
      expect(person.text).to.include('You have unsaved edits from').and.not.include('The record has changed');
      await person.click('Restore draft');
      await person.element.ready;
      return person;
    }

    it('open whole, and are stored again without their writeOnly values', async () => {
      const { posted } = await restored('form');
      expect(posted).to.equal(
        '{"site":"Río \\"Bear\\"","2024":"wet","id":12345678901234567890,"token":"new token","rows":[{"name":"b"}],"depth":1.5,"password":"old password"}',
      );
      expect(localStorage.getItem(NAME)).to.include('Bear').and.not.include('new token');
    });

    it('open with their text that does not parse', async () => {
      const { element, text } = await restored('code');
      expect([element.mode, element.value, text.includes('{"site": ')]).to.deep.equal([
        'code',
        { site: 'typed' },
        true,
      ]);
    });
  });

  it('and the state for Back hold no writeOnly value, also of a whole group', async () => {
    const { setFormValue } = ElementInternals.prototype;
    const states = [];
    ElementInternals.prototype.setFormValue = function (value, state = value) {
      states.push(state);
      setFormValue.call(this, value, state);
    };
    const secrets = object(
      { site: { type: 'string' }, pin: { $ref: '#/$defs/pin' }, login: object({}, { writeOnly: true }) },
      { $defs: { pin: { type: 'string', writeOnly: true } } },
    );
    const person = await open(secrets, { pin: 'secret', login: { key: 'secret' } }, { attributes: 'autosave="run-1"' });
    await person.enter(['site'], 'kept').finally(() => (ElementInternals.prototype.setFormValue = setFormValue));
    for (const kept of [states.join(), localStorage.getItem(NAME)])
      expect(kept).to.include('kept').and.not.include('secret');
  });

  it('are joined by an offer of a bare record from the session history, without its password', async () => {
    const person = await open(schema, { site: 'stored' });
    person.element.formStateRestoreCallback('{"site":"mine","secret":"typed"}', 'restore');
    await person.element.updateComplete;
    expect([person.posted, person.text.includes('You had unsaved edits')]).to.deep.equal(['{"site":"stored"}', true]);
    await person.click('Restore draft');
    expect(person.posted).to.equal('{"site":"mine"}');
  });

  for (const damaged of ['{"version":1,', 'null', '{"version":1,"drafts":[{"record":5}]}', '{"version":99}']) {
    it(`that are damaged, as ${damaged}, cost nothing else`, async () => {
      localStorage.setItem(NAME, damaged);
      const person = await reopen({ site: 'stored' });
      expect(person.text).to.include('A stored draft is damaged');
      await person.enter(['site'], 'b');
      expect(person.posted).to.equal('{"site":"b"}');
    });
  }

  for (const [name, said] of [
    ['QuotaExceededError', 'storage is full'],
    ['SecurityError', 'blocks its storage'],
  ]) {
    it(`say so when the storage throws a ${name}`, async () => {
      const person = await reopen({});
      const { setItem } = Storage.prototype;
      Storage.prototype.setItem = () => {
        throw new DOMException('Refused', name);
      };
      const reported = nextEvent(person.form, 'schema-form-error');
      await person.enter(['site'], 'a').finally(() => (Storage.prototype.setItem = setItem));
      expect([
        (await reported).message.includes(said),
        person.text.includes(said),
        person.posted,
        person.element.checkValidity(),
      ]).to.deep.equal([true, true, '{"site":"a"}', true]);
    });
  }
});
