import { expect } from 'chai';
import { object, open, press, type } from '../support/harness.js';

const text = (title) => ({ type: 'string', title });
const starred = (person) => person.all('.required').map((label) => label.textContent);

describe('stars', () => {
  it('come when an optional group is begun, and go with it, on the same inputs', async () => {
    const funder = object({ award: text('Award'), name: text('Funder name') }, { title: 'Funder', required: ['name'] });
    const tags = { type: 'array', title: 'Tags' };
    const person = await open(object({ title: text('Title'), tags, funder }, { required: ['title', 'tags'] }));
    const name = await person.input(['funder', 'name']);
    const award = await person.input(['funder', 'award']);
    expect(starred(person)).to.deep.equal(['Title']);
    expect(name.hasAttribute('aria-required')).to.equal(false);
    await type('7');
    expect(starred(person)).to.deep.equal(['Title', 'Funder name']);
    expect(name.getAttribute('aria-required')).to.equal('true');
    expect(person.focused).to.equal(award);
    await press('Backspace');
    expect(starred(person)).to.deep.equal(['Title']);
    expect(name.isConnected).to.equal(true);
  });
});
