import { expect } from 'chai';
import fc from 'fast-check';
import { leafPaths, schemaAndRecord, valueAt, withValueAt } from '../support/arbitraries.js';
import { open, press, type } from '../support/harness.js';

const SEED = 20240305;

describe('for random schemas and records, valid or not', () => {
  it('opening, and coming to each value, changes nothing', () =>
    fc.assert(
      fc.asyncProperty(schemaAndRecord, async ({ schema, record }) => {
        const person = await open(schema, record);
        for (const path of leafPaths(record)) await person.input(path);
        await person.element.validate();
        expect(person.posted).to.equal(JSON.stringify(record));
        person.form.remove();
      }),
      { seed: SEED, includeErrorInReport: true, numRuns: 200 },
    ));

  it('one edit changes one path', async () => {
    let edits = 0;
    await fc.assert(
      fc.asyncProperty(schemaAndRecord, fc.nat(), async ({ schema, record }, choice) => {
        const paths = leafPaths(record);
        fc.pre(paths.length > 0);
        const path = paths[choice % paths.length];
        const person = await open(schema, record);
        const input = await person.input(path);
        const isText = input.matches('textarea, [type="text"], [type="email"]');
        // `null` in place of a group has no input of its own.
        fc.pre(valueAt(record, path) !== null && (isText || input.type === 'checkbox'));
        await (isText ? press('Control+End').then(() => type('9')) : press('Space'));
        await person.leave();
        const edited = valueAt(person.element.value, path);
        expect(edited).not.to.equal(valueAt(record, path));
        // A whole number is posted in plain digits, where JavaScript would write an exponent.
        const posted = JSON.stringify(JSON.parse(person.posted));
        expect(posted).to.equal(JSON.stringify(withValueAt(record, path, edited)));
        person.form.remove();
        edits++;
      }),
      { seed: SEED, includeErrorInReport: true, numRuns: 120 },
    );
    expect(edits).to.equal(120);
  });
});
