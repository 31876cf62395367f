import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { click, frames, nameOf, object, open, paste, press, type, until } from '../support/harness.js';

const text = { type: 'string' };
const number = { type: 'number' };
const listOf = (items, more) => object({ k: { type: 'array', title: 'List', items, ...more } });
const site = object({ name: text, depth: { type: 'number', minimum: 0 } }, { title: 'Site', description: 'A gauge.' });
const sites = (count) => ({ k: Array.from({ length: count }, (_, index) => ({ name: `S${index}` })) });
const names = (person) => person.element.value.k.map(({ name }) => name);
const openRows = (person) => person.all('.row-toggle[aria-expanded="true"] [part~="row-title"]').map(nameOf);
const topOf = (element) => Math.round(element.getBoundingClientRect().top);

afterEach(() => scrollTo(0, 0));

describe('rows that fold', () => {
  it('leaves a short list open, and describes its rows once', async () => {
    const person = await open(listOf(site), sites(2));
    expect([openRows(person), person.text.split('A gauge.').length - 1]).to.deep.equal([['S0', 'S1'], 1]);
  });

  it('opens a row of a long list by a click, by focusField, and when it is new', async () => {
    const person = await open(listOf(site), sites(8));
    expect(person.all('input')).to.have.length(0);
    await person.click('S1');
    expect((await person.input(['k', 4, 'name'])).value).to.equal('S4');
    await click(person.all('button').find((button) => /^Add site$/i.test(nameOf(button))));
    expect(openRows(person)).to.deep.equal(['S1', 'S4', 'Site 9']);
    await type('New');
    expect(openRows(person)).to.deep.equal(['S1', 'S4', 'New']);
  });

  it('keeps the same rows open through a move, a deletion and their undoing', async () => {
    const person = await open(listOf(site), sites(8));
    await person.click('S1');
    await person.click('Move row 2 down');
    await person.click('Delete row 1');
    expect([openRows(person), names(person).slice(0, 2)]).to.deep.equal([['S1'], ['S2', 'S1']]);
    await press('Control+z');
    expect(openRows(person)).to.include('S1').and.not.include('S2');
  });

  it('opens a row with an error, and counts the errors when a person folds it', async () => {
    const value = sites(8);
    value.k[6].depth = -1;
    const person = await open(listOf(site), value);
    await until(() => openRows(person).join() === 'S6');
    await person.type(['k', 6, 'depth'], '1');
    expect(openRows(person)).to.deep.equal(['S6']);
    await person.enter(['k', 6, 'depth'], '-2');
    const toggle = person.all('.row-toggle')[6];
    await click(toggle);
    expect([openRows(person), toggle.innerText]).to.deep.equal([[], 'S6\n1 thing to fix']);
  });

  it('opens every row for printing, and folds them again', async () => {
    const person = await open(listOf(site), sites(200));
    dispatchEvent(new Event('beforeprint'));
    const printed = person.all('[part="field"] input:not(.finder *, .key-input *)').length;
    dispatchEvent(new Event('afterprint'));
    expect([printed, openRows(person)]).to.deep.equal([400, []]);
  });
});

describe('a list of words', () => {
  it('is absent until a word is typed, and Enter leads to the next without submitting', async () => {
    const person = await open(listOf(text), {});
    await person.input(['k']);
    await press('Enter');
    expect(person.posted).to.equal('{}');
    await type('ice\nsnow\n');
    expect([person.posted, person.submits]).to.deep.equal(['{"k":["ice","snow"]}', 0]);
    expect(new Set(person.all('input').map(topOf)).size).to.equal(1);
  });

  it('adds the next in the middle, and drops it if it is left empty', async () => {
    const person = await open(listOf(text), { k: ['a', 'z'] });
    await person.type(['k', 0], 'b\nc\n');
    await person.save();
    expect([person.posted, person.submits]).to.deep.equal(['{"k":["b","c","z"]}', 1]);
  });

  it('keeps an empty text that the record came with', async () => {
    const person = await open(listOf(text), { k: ['', 'a'] });
    await person.enter(['k', 1], 'b');
    expect(person.posted).to.equal('{"k":["","b"]}');
  });

  it('keeps a stored row that is emptied, but not one that was only begun', async () => {
    const person = await open(listOf(text), { k: ['a', 'b'] });
    await person.enter(['k', 0], '');
    await person.type(['k', 2], 'c');
    await press('Backspace');
    await person.leave();
    expect(person.posted).to.equal('{"k":["","b"]}');
  });

  it('removes an empty chip by Backspace, and moves one by Alt and an arrow', async () => {
    const person = await open(listOf(text), { k: ['a', 'b', 'c'] });
    await person.type(['k', 1], '');
    await press('Backspace', 'Alt+ArrowDown');
    expect([person.posted, person.focused.value]).to.deep.equal(['{"k":["c","a"]}', 'a']);
  });

  it('takes pasted lines in its last input, and offers none past maxItems', async () => {
    const person = await open(listOf(text, { maxItems: 3 }), { k: ['a'] });
    await person.input(['k', 1]);
    await paste('b\nc');
    await until(() => person.posted === '{"k":["a","b","c"]}');
    expect(person.all('input')).to.have.length(3);
  });

  it('has one address on each line', async () => {
    const person = await open(listOf({ ...text, format: 'uri' }), {});
    await person.enter(['k'], 'https://a.example\nhttps://b.example');
    expect([person.element.value.k.length, new Set(person.all('input').map(topOf)).size]).to.deep.equal([2, 3]);
  });

  it('draws few of 10,000', async () => {
    const person = await open(listOf(text), { k: Array.from({ length: 10_000 }, (_, index) => `w${index}`) });
    expect((await person.input(['k', 7000])).value).to.equal('w7000');
    expect(person.all('input').length).to.be.below(300);
  });

  it('shows only the chosen of many choices, and offers each once', async () => {
    const choices = [...'abcdefghijklmnop'];
    const person = await open(listOf({ ...text, enum: choices }, { uniqueItems: true }), { k: ['a'] });
    await person.input(['k', 1]);
    await press('ArrowDown');
    expect([person.posted, person.all('select').length]).to.deep.equal(['{"k":["a","b"]}', 3]);
  });
});

describe('a few numbers', () => {
  const pair = { type: 'array', items: number, minItems: 2, maxItems: 2 };

  it('have their inputs on one line, and leave the record when they are emptied', async () => {
    const person = await open(object({ at: pair }), {});
    expect([person.all('input').length, new Set(person.all('input').map(topOf)).size]).to.deep.equal([2, 1]);
    await person.enter(['at', 0], '7.5');
    await person.enter(['at', 1], '46');
    expect(person.posted).to.equal('{"at":[7.5,46]}');
    await person.enter(['at', 0], '');
    await person.enter(['at', 1], '');
    expect(person.posted).to.equal('{}');
  });

  it('are one line for each pair in a list', async () => {
    const person = await open(listOf(pair), {
      k: [
        [1, 2],
        [3, 4],
      ],
    });
    const [a, b, c, d] = person.all('input').map(topOf);
    expect([b - a, d - c, c - a < 50]).to.deep.equal([0, 0, true]);
  });

  it('have a button to delete one too many', async () => {
    const person = await open(object({ at: pair }), { at: [1, 2, 3] });
    await person.click('Delete row 3');
    expect(person.posted).to.equal('{"at":[1,2]}');
  });
});

for (const format of ['cards', 'table']) {
  describe(`dragging a row of ${format}`, () => {
    async function dragTo(person, from, to) {
      for (const [row, action] of [
        [from, 'down'],
        [to, undefined],
      ]) {
        const { left, top } = person.control(`Drag row ${row}`).getBoundingClientRect();
        await sendMouse({ type: 'move', position: [Math.round(left + 12), Math.round(top + 12)] });
        if (action) await sendMouse({ type: action });
      }
      await until(() => person.all('.dragged').length);
    }

    it('moves it in one step of undo', async () => {
      const person = await open(listOf(site, { format }), sites(6));
      await dragTo(person, 1, 4);
      await sendMouse({ type: 'up' });
      await frames();
      expect(names(person).join()).to.equal('S1,S2,S3,S0,S4,S5');
      await press('Control+z');
      expect(person.element.value).to.deep.equal(sites(6));
    });

    it('is cancelled by Escape', async () => {
      const person = await open(listOf(site, { format }), sites(6));
      await dragTo(person, 5, 2);
      await press('Escape');
      await sendMouse({ type: 'up' });
      await frames();
      expect([person.element.value, person.all('.dragged, .drop-line')]).to.deep.equal([sites(6), []]);
    });
  });
}
