import { expect } from 'chai';
import { open } from '../support/harness.js';

const cases = await (await fetch(new URL('../cases/editing.json', import.meta.url))).json();

describe('the editing cases', () => {
  for (const { group, name, schema, value, steps = [], expect: expected } of cases) {
    it(`${group}: ${name}`, async () => {
      const person = await open(schema, value);
      for (const step of steps) {
        if ('enter' in step) await person.enter(step.at, step.enter);
        else if ('choose' in step) await person.choose(step.at, step.choose);
        else await person.toggle(step.at);
      }
      expect(person.element.value).to.deep.equal(expected.value);
      expect(JSON.parse(person.posted)).to.deep.equal(expected.value);
      expect(await person.errorPaths()).to.have.deep.members(expected.errors);
      for (const text of expected.shows ?? []) expect(person.text).to.include(text);
      for (const text of expected.hides ?? []) expect(person.text).not.to.include(text);
      for (const [path, text] of expected.fields ?? []) expect((await person.input(path)).value).to.equal(text);
    });
  }
});
