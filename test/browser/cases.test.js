import { expect } from 'chai';
import { click, frames, nameOf, open, paste, press } from '../support/harness.js';

const casesIn = async (file) => (await fetch(new URL(`../cases/${file}`, import.meta.url))).json();
const cases = [...(await casesIn('editing.json')), ...(await casesIn('field.json'))];

const labelsOf = (options) => [...options].map((option) => option.textContent);

async function perform(person, step) {
  if ('enter' in step) return person.enter(step.at, step.enter);
  if ('choose' in step) return person.choose(step.at, step.choose);
  if ('toggle' in step) return person.toggle(step.at);
  if ('pick' in step) return person.pickAnywhere(step.pick);
  if ('click' in step) return click(person.all('button').find((button) => new RegExp(step.click).test(nameOf(button))));
  await person.input(step.at);
  if ('press' in step) {
    await press(...step.press);
  } else {
    await press('Control+a');
    await paste(step.paste);
    // The code for pasted rows loads on demand.
    await person.element.validate();
    await frames(10);
  }
  return person.leave();
}

describe('the editing cases', () => {
  for (const { group, name, schema, value, attributes = {}, steps = [], expect: expected } of cases) {
    it(`${group}: ${name}`, async () => {
      const markup = Object.entries(attributes).map(([attribute, text]) => `${attribute}='${text}'`);
      const person = await open(schema, value, { attributes: markup.join(' ') });
      for (const step of steps) await perform(person, step);

      if ('value' in expected) {
        expect(person.element.value).to.deep.equal(expected.value);
        expect(JSON.parse(person.posted)).to.deep.equal(expected.value);
      }
      if (expected.text) expect(person.posted).to.equal(expected.text);
      if (expected.errors) expect(await person.errorPaths()).to.have.deep.members(expected.errors);
      for (const text of expected.shows ?? []) expect(person.text).to.include(text);
      for (const text of expected.hides ?? []) expect(person.text).not.to.include(text);
      for (const pattern of expected.says ?? []) expect(person.text).to.match(new RegExp(pattern, 'i'));
      for (const label of expected.offers ?? []) expect(labelsOf(person.all('option'))).to.include(label);
      for (const label of expected.picked ?? []) expect(labelsOf(person.all('option:checked'))).to.include(label);
      for (const [path, text] of expected.fields ?? []) expect((await person.input(path)).value).to.equal(text);
    });
  }
});
