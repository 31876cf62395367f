import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { errorsOf, failuresOf, prepare, validatorFor } from '../../../test/support/unit.js';

const DATA_KEYWORDS =
  `minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength minItems maxItems
  minProperties maxProperties pattern format const enum uniqueItems required`.split(/\s+/);
const VALUES = [undefined, null, true, false, 0, 1, 2, 4, '', 'a', '^a', 'date', [], ['a'], [1, 1], {}, { a: 1 }];

describe('$data', () => {
  const ajv = addFormats(new Ajv({ $data: true, strict: false }));

  for (const keyword of DATA_KEYWORDS) {
    it(`in ${keyword} gives Ajv’s verdict`, async () => {
      const schema = { properties: { value: { [keyword]: { $data: '1/limit' } } } };
      const validator = await validatorFor(schema);
      const expected = ajv.compile(schema);
      for (const value of VALUES) {
        for (const limit of VALUES) {
          // Ajv also has formats for numbers, which the form does not check.
          if (keyword === 'format' && typeof value === 'number') continue;
          const text = JSON.stringify({ value, limit });
          const errors = validator.validate(validator.rootOf({ value: JSON.parse(text) }));
          assert.equal(errors.length === 0, expected(JSON.parse(text)), text);
          for (const { type, message } of errors)
            assert.doesNotMatch(`${type} ${message}`, /^error|undefined|\{\w+\}/, text);
        }
      }
    });
  }

  it('follows every kind of pointer', async () => {
    const record = { top: 5, rows: [{ a: 3, b: 4 }] };
    for (const [$data, expected] of [
      ['/top', 5],
      ['3/top', 5],
      ['1/b', 4],
      ['1#', 0],
      ['2/length', 1],
      ['9/top'],
      ['x'],
    ]) {
      const schema = { properties: { rows: { items: { properties: { a: { const: { $data } } } } } } };
      const errors = await errorsOf(schema, record);
      assert.deepEqual(
        errors.map(({ message }) => /\d/.exec(message)[0]),
        expected === undefined ? [] : [`${expected}`],
        $data,
      );
    }
  });

  it('reads the whole record, a key named length, and no part of a malformed pointer', async () => {
    const failures = (keywords, record) => failuresOf({ properties: { a: keywords } }, record);
    assert.deepEqual(await failures({ const: { $data: '1' } }, { a: 1 }), ['/a const']);
    assert.deepEqual(await failures({ maximum: { $data: '1/length' } }, { a: 3, length: 2 }), ['/a maximum']);
    assert.deepEqual(await failures({ const: { $data: '1x' } }, { a: 1 }), []);
  });

  it('counts a character beyond 16 bits as one', async () => {
    const schema = { properties: { a: { maxLength: { $data: '1/most' } } } };
    assert.deepEqual(await failuresOf(schema, { a: '😀', most: 1 }), []);
  });

  it('is no constant for the form to fill in', async () => {
    const { tree } = await prepare({ const: { $data: '/other' } });
    assert.equal(tree.root.nodes[0].constants, undefined);
    assert.equal(tree.root.fits('anything'), true);
  });

  it('checks unchanged rows again when their limit changes', async () => {
    for (const $data of ['/least', '3/least']) {
      const row = { properties: { n: { allOf: [{ minimum: { $data } }] } } };
      const validator = await validatorFor({ properties: { rows: { items: row } } });
      const rows = [{ n: 1 }, { n: 5 }];
      const messages = (least) =>
        validator.validate(validator.rootOf({ value: { least, rows } })).map(({ message }) => message);
      assert.equal(validator.schema.tree.root.fits({ rows }), true);
      assert.deepEqual([0, 2, 3, 1].map(messages), [[], ['Enter 2 or more.'], ['Enter 3 or more.'], []]);
    }
  });

  it('keeps the result of a row that it does not leave', async () => {
    const { evaluator, tree } = await prepare({ items: { properties: { end: { minimum: { $data: '1/start' } } } } });
    const row = { start: 2, end: 1 };
    const evaluationIn = (list) => evaluator.evaluateRecord(tree.root.nodes[0], list).members[0][1];
    assert.equal(evaluationIn([row]), evaluationIn([{ start: 0, end: 1 }, row]));
  });
});

describe('the limits of a format', () => {
  for (const [format, earlier, later] of [
    ['date', '2019-12-31', '2020-01-01'],
    ['month', '2020-09', '2020-10'],
    ['week', '2020-W53', '2021-W01'],
    ['time', '09:30', '09:30:01'],
    ['time', '12:00:00+05:30', '07:00:00Z'],
    ['time', '12:00:00Z', '07:01:00-05:00'],
    ['time', '09:10', '09:20'],
    ['time', '09:30:00.25', '09:30:00.5'],
    ['date-time', '2020-01-02T01:00:00+03:00', '2020-01-01T23:00:00Z'],
    ['date-time', '0050-01-01T00:00:00.00009Z', '0050-01-01t00:00:00.0001z'],
    ['date-time', '2016-12-31T23:59:60Z', '2017-01-01T00:00:00Z'],
    ['datetime-local', '2020-01-01 09:00', '2020-01-01T10:00'],
  ]) {
    it(`put the ${format} ${earlier} before ${later}`, async () => {
      const failedLimits = async (limit, value) => {
        const keywords = ['formatMinimum', 'formatMaximum', 'formatExclusiveMinimum', 'formatExclusiveMaximum'];
        return (await Promise.all(keywords.map((keyword) => failuresOf({ format, [keyword]: limit }, value)))).flat();
      };
      assert.deepEqual(await failedLimits(later, earlier), ['formatMinimum', 'formatExclusiveMinimum']);
      assert.deepEqual(await failedLimits(earlier, later), ['formatMaximum', 'formatExclusiveMaximum']);
      assert.deepEqual(await failedLimits(later, later), ['formatExclusiveMinimum', 'formatExclusiveMaximum']);
    });
  }

  it('take one moment as equal in all its spellings', async () => {
    for (const [format, limit, value] of [
      ['time', '09:30', '09:30:00'],
      ['time', '09:30:00.5', '09:30:00.500'],
      ['time', '09:30:00.500', '09:30:00.5'],
      ['date-time', '2020-01-01T12:00:00Z', '2020-01-01t07:00:00-05:00'],
      ['date', '2020-01-01T12:00:00Z', '2020-01-01'],
    ]) {
      assert.deepEqual(await failuresOf({ format, formatMinimum: limit, formatMaximum: limit }, value), [], value);
    }
  });

  it('do not compare a time with a day', async () => {
    const limits = { formatExclusiveMinimum: '2020-01-01', formatExclusiveMaximum: '2020-01-01' };
    assert.deepEqual(await failuresOf({ format: 'time', ...limits }, '09:30'), []);
  });

  it('take a day as the limit of a time on that day', async () => {
    const schema = { format: 'date-time', formatMaximum: '2020-01-01' };
    assert.deepEqual(await failuresOf(schema, '2020-01-01T23:00:00Z'), []);
    assert.deepEqual(await failuresOf(schema, '2020-01-02T00:00:00Z'), ['formatMaximum']);
  });

  it('name the date that $data found', async () => {
    const schema = { properties: { end: { format: 'date', formatMinimum: { $data: '1/start' } } } };
    const messages = async (record, options) => (await errorsOf(schema, record, options)).map(({ message }) => message);
    const record = { start: '2020-05-01', end: '2020-04-01' };
    assert.deepEqual(await messages(record), ['Enter 2020-05-01 or later.']);
    assert.deepEqual(await messages(record, { ajv: addFormats(new Ajv()) }), ['Enter 2020-05-01 or later.']);
    assert.deepEqual(await messages(record, { formats: false }), []);
    assert.deepEqual(await messages({ ...record, start: 'soon' }), []);
    assert.deepEqual(await failuresOf(schema, { ...record, end: '2020-02-31' }), ['/end format']);
  });
});
