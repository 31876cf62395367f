import { expect } from 'chai';
import fc from 'fast-check';
import { BRANCHES, branchingSchema } from '../support/branching-schemas.js';
import { click, nameOf, open, press, type } from '../support/harness.js';

const SEED = 20240305;
const WALKS = 14;
const STEPS = 18;

const isTyped = (value) => typeof value === 'string' && value.startsWith('typed');

/** Each group of the record that has branches, by a name such as "b0" or "b1/2". */
function groupsOf(record) {
  const entries = Object.entries(record).flatMap(([key, value]) =>
    Array.isArray(value) ? value.map((row, index) => [`${key}/${index}`, row]) : [[key, value]],
  );
  return new Map(entries.filter(([, group]) => group));
}

/** The group and the key that a control stands for. A picker has the key `kind`. */
function placeOf(control) {
  const name = control.labels?.[0]?.textContent ?? `${/b\d/.exec(control.ariaLabel)}/kind`;
  const [block, key] = name.split('/');
  const row = control.closest('[aria-posinset]');
  return { group: row ? `${block}/${row.ariaPosInSet - 1}` : block, key };
}

class Walk {
  log = [];
  /** The blocks in which the person has worked on these keys. */
  #touched = { kind: new Set(), consent: new Set() };

  constructor(person) {
    this.person = person;
  }

  get inputs() {
    return this.person.all('[part~="form"] :is(input, select, output)');
  }

  async step(choice, variant) {
    const buttons = this.person
      .all('[part~="form"] button:enabled')
      .filter((button) => /^(Add|Delete|Clear)/.test(nameOf(button)));
    const editable = this.inputs.filter((input) =>
      input.matches('input:read-write, [type="checkbox"], select:enabled'),
    );
    // Lists come twice, as it is a change of branch that has most to follow from it.
    const controls = [...editable, ...editable.filter((input) => input.options), ...buttons, undefined];
    const control = controls[choice % controls.length];
    const before = this.person.element.value;
    if (!control || control.localName === 'button') {
      this.log.push(control ? nameOf(control) : 'undo');
      await (control ? click(control) : press('Control+z'));
    } else {
      const place = placeOf(control);
      this.#touched[place.key]?.add(place.group.slice(0, 2));
      this.log.push(`${place.group}/${place.key} ${variant}`);
      await this.#operate(control, variant);
      this.#checkOnlyFollowersChanged(before, place);
    }
    await this.person.leave();
    this.#checkSuppliedFollow();
    this.#checkNothingIsAnswered();
    this.#checkShownIsPosted();
    await this.#checkNoDeadEnd();
    this.person.element.focus();
  }

  async #operate(control, variant) {
    if (control.options) {
      control.focus();
      return press(['ArrowDown', 'ArrowDown', 'ArrowUp', 'Home'][variant]);
    }
    await click(control);
    if (control.type === 'checkbox') return undefined;
    await press('Control+a');
    return variant ? type(`typed${this.log.length}`) : press('Backspace');
  }

  /** Rule 2. What the person typed stays, but for a field that the new branch lacks, or a choice that is taken back. */
  #checkOnlyFollowersChanged(before, place) {
    const after = groupsOf(this.person.element.value);
    for (const [name, group] of groupsOf(before)) {
      if (name !== place.group) expect(after.get(name), `another group, ${name}`).to.deep.equal(group);
      const isTakenBack = name === place.group && place.key === 'kind' && !after.get(name)?.kind;
      for (const [key, value] of Object.entries(group)) {
        const isEdited = name === place.group && key === place.key;
        const isHidden = key.startsWith('only') && key !== `only${after.get(name)?.kind}`;
        const mayGo = isEdited || isHidden || (isTakenBack && (key === 'shared' || !after.get(name)));
        if (isTyped(value) && !mayGo) expect(after.get(name)?.[key], `${name}/${key}`).to.equal(value);
      }
    }
  }

  /** Rule 6. Each default and fixed value is that of the current branch, and so is each key. */
  #checkSuppliedFollow() {
    for (const [name, group] of groupsOf(this.person.element.value)) {
      for (const [key, value] of Object.entries(group)) {
        const branch = /^(?:default|fixed):([A-Z])$/.exec(value)?.[1] ?? /^only(.)/.exec(key)?.[1];
        if (branch) expect(branch, `${name}/${key}`).to.equal(group.kind);
      }
    }
  }

  /** Rule 7. */
  #checkNothingIsAnswered() {
    for (const [name, { kind, consent }] of groupsOf(this.person.element.value)) {
      if (kind) expect([...this.#touched.kind], `the branch of ${name}`).to.include(name.slice(0, 2));
      if (consent) expect([...this.#touched.consent], `the consent of ${name}`).to.include(name.slice(0, 2));
    }
  }

  /** Rule 11, both ways: each input shows the posted value, and each posted value has an input. */
  #checkShownIsPosted() {
    const posted = groupsOf(JSON.parse(this.person.posted));
    const drawn = new Set();
    for (const input of this.inputs) {
      const { group, key } = placeOf(input);
      const value = posted.get(group)?.[key];
      const label = input.selectedOptions?.[0].textContent;
      drawn.add(`${group}/${key}`);
      if (input.type === 'checkbox') expect(input.checked, `${group}/${key}`).to.equal(value === true);
      else if (!input.options) expect(input.value, `${group}/${key}`).to.equal(value ?? '');
      else
        expect(BRANCHES.includes(label) || label.startsWith('fixed') ? label : undefined, `${group}/${key}`).to.equal(
          value,
        );
    }
    for (const [name, group] of posted) {
      for (const key of Object.keys(group)) expect([...drawn]).to.include(`${name}/${key}`);
    }
  }

  /** Rule 12. */
  async #checkNoDeadEnd() {
    const errors = await this.person.element.validate();
    await this.person.element.updateComplete;
    const rows = this.person.all('[part~="error-row"]');
    expect(rows).to.have.length(errors.length);
    for (const [index, row] of rows.entries()) {
      row.click();
      const { focused } = this.person;
      const isOperable = focused.matches('input:not([readonly]), select, button');
      const isAtError =
        focused.localName === 'button' || [errors[index].path.at(-1), 'kind'].includes(placeOf(focused).key);
      expect(isOperable && isAtError, `the error at ${errors[index].path}`).to.equal(true);
    }
  }
}

describe('a random walk of keys and clicks, on schemas with branches and conditions', () => {
  const steps = fc.array(fc.tuple(fc.nat(), fc.nat(3)), { minLength: STEPS, maxLength: STEPS });
  const walks = fc.sample(fc.noBias(fc.tuple(branchingSchema, fc.boolean(), steps)), { seed: SEED, numRuns: WALKS });

  for (const [number, [schema, isNew, plan]] of walks.entries()) {
    it(`keeps rules 2, 6, 7, 11 and 12 at each step of walk ${number + 1}`, async () => {
      const walk = new Walk(await open(schema, isNew ? undefined : {}, { attributes: 'error-table="always"' }));
      try {
        for (const [choice, variant] of plan) await walk.step(choice, variant);
      } catch (error) {
        error.message += `\nafter: ${walk.log.join('; ')}\nrecord: ${walk.person.posted}\nschema: ${JSON.stringify(schema)}`;
        throw error;
      }
    });
  }
});
