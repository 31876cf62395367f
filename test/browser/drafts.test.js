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

afterEach(() => localStorage.clear());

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
