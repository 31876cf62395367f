import { expect } from 'chai';
import '../../dist/schema-form.js';
import { object, open } from '../support/harness.js';

describe('a limit from another field', () => {
  const atLeast = ($data) => ({ type: 'integer', minimum: { $data } });

  it('is checked again, in every row, when that field is edited', async () => {
    const schema = object({
      least: { type: 'integer' },
      rows: { type: 'array', items: object({ n: atLeast('/least') }) },
    });
    const person = await open(schema, { least: 1, rows: [{ n: 3 }, { n: 8 }] });
    expect(await person.errorPaths()).to.deep.equal([]);
    await person.enter('least', '5');
    expect(await person.messages()).to.deep.equal(['Enter 5 or more.']);
    expect(await person.errorPaths()).to.deep.equal([['rows', 0, 'n']]);
    await person.enter('least', '2');
    expect(await person.errorPaths()).to.deep.equal([]);
  });

  it('leaves a field that must repeat another open for typing', async () => {
    const again = { type: 'string', const: { $data: '1/name' } };
    const person = await open(object({ name: { type: 'string' }, again }, { required: ['again'] }));
    await person.enter('name', 'Ada');
    await person.enter('again', 'Ad');
    expect(await person.messages()).to.deep.equal(['This must be “Ada”.']);
    await person.enter('again', 'Ada');
    expect(await person.errorPaths()).to.deep.equal([]);
  });

  it('puts an end after its start', async () => {
    const date = { type: 'string', format: 'date' };
    const schema = object({ start: date, end: { ...date, formatMinimum: { $data: '1/start' } } });
    const person = await open(schema, { start: '2020-05-01', end: '2020-04-01' });
    expect(await person.messages()).to.deep.equal(['Enter 2020-05-01 or later.']);
  });
});

it('a typed number is compared by its digits', async () => {
  const person = await open(object({ n: { type: 'integer', maximum: 2 ** 53 } }));
  await person.enter('n', '9007199254740993');
  expect(await person.errorPaths()).to.deep.equal([['n']]);
  await person.enter('n', '9007199254740992');
  expect(await person.errorPaths()).to.deep.equal([]);
});

it('a long text gets its verdict from patterns that would hang the built-in engine', async () => {
  const schema = object({ a: { pattern: '^(\\w+\\s?)*$' }, b: { pattern: '^.*,.*,.*,.*;$' } });
  const person = await open(schema, { a: 'word '.repeat(500), b: ','.repeat(4000) });
  expect(await person.errorPaths()).to.deep.equal([['b']]);
});
