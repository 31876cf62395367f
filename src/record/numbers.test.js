import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { stringify } from '../source/stringify.ts';
import { isExact, otherReading, readNumber } from './numbers.ts';

const SEEDED = { seed: 9, numRuns: 400 };
const WHOLE = { isWhole: true };
const posted = (exact) => exact && stringify(exact);

describe('readNumber', () => {
  for (const [language, typed, expected] of [
    ['en', '1.0', '1.0'],
    ['en', '1.50', '1.50'],
    ['en', '1e3', '1e3'],
    ['en', '1E+03', '1E+03'],
    ['en', '-0', '-0'],
    ['en', ' .250\r\n', '0.250'],
    ['en', '+007.', '7'],
    ['en', '1e999999999', '1e999999999'],
    ['en', '9007199254740993', '9007199254740993'],
    ['en', '1,50', '1.50'],
    ['en', '0,125', '0.125'],
    ['en', '1234,567', '1234.567'],
    ['en', '1,234e5', '1.234e5'],
    ['en', '1.234.567,80', '1234567.80'],
    ['de', '1,234,567.80', '1234567.80'],
    ['fr', '1\u202f234,5', '1234.5'],
    ['de-CH', '1’234.5', '1234.5'],
    ['en', '12,34,567.5', '1234567.5'],
    ['hi', '१,२३,४५६', '123456'],
    ['en', '١٢٫٥', '12.5'],
    ['en', '١٫٢٣٤', '1.234'],
    ['de', '١٬٢٣٤', '1234'],
    ['fa', '\u200e−۱۲٬۳۴۵٫۶۰', '-12345.60'],
    ['zh', '－１，２３４．５ｅ２', '-1234.5e2'],
    ['zh', '3。5', '3.5'],
    ['en', '𝟡𝟘', '90'],
    ['not a language', '1,234', '1234'],
  ]) {
    it(`reads ${JSON.stringify(typed)} in ${language}`, () => {
      assert.equal(posted(readNumber(typed, language)), expected);
    });
  }

  const separated = ['10\t200', '10\n200', '10\r\n200', '10\u2028200', '10\v200'];
  const malformed = ['1,2,3', '1 23', '1,234 567', '1.234.5', '1,234,56', '1 000,000.5', '- 1', '1–5', '1e', 'e3'];
  for (const typed of ['', '-', '.', '0x10', 'Infinity', '10²', '½', '5%', ...separated, ...malformed]) {
    it(`finds no number in ${JSON.stringify(typed)}`, () => {
      for (const language of ['en', 'de']) assert.equal(readNumber(typed, language), undefined);
    });
  }

  it('keeps any JSON number as it is, in every language', () => {
    const jsonNumber = fc.stringMatching(/^-?(0|[1-9]\d{0,20})(\.\d{1,6})?([eE][+-]?\d{1,3})?$/);
    const keeps = (text, language) => assert.equal(posted(readNumber(text, language)), text);
    fc.assert(fc.property(jsonNumber, fc.constantFrom('en', 'de', 'fr', 'ar'), keeps), SEEDED);
  });

  it('reads what Intl writes, in every script with decimal digits', () => {
    const systems = Intl.supportedValuesOf('numberingSystem').filter((system) => system !== 'hanidec');
    const languages = fc.constantFrom('en', 'de', 'fr', 'es', 'pt', 'de-CH', 'en-IN', 'ar', 'fa', 'he', 'sv');
    const readsBack = (cents, language, numberingSystem) => {
      const text = new Intl.NumberFormat(language, { numberingSystem, minimumFractionDigits: 2 }).format(cents / 100);
      assert.equal(readNumber(text, language)?.value, cents / 100, text);
    };
    fc.assert(fc.property(fc.integer(), languages, fc.constantFrom(...systems), readsBack), SEEDED);
  });

  it('gives valid JSON or nothing for any text', () => {
    const texts = fc.string({ unit: fc.constantFrom(..."0012359.,' -+e\t٣٫"), maxLength: 9 });
    const isValid = (text, isWhole) => {
      const exact = readNumber(text, 'de', { isWhole });
      if (exact) assert.equal(typeof JSON.parse(posted(exact)), 'number');
    };
    fc.assert(fc.property(texts, fc.boolean(), isValid), { ...SEEDED, numRuns: 3000 });
  });
});

describe('a whole-number field', () => {
  for (const [typed, expected] of [
    ['3.0', '3'],
    ['1e3', '1000'],
    ['1.234e3', '1234'],
    ['-1500e-2', '-15'],
    ['-0.0', '0'],
    ['1e21', `1${'0'.repeat(21)}`],
    ['9007199254740993.0', '9007199254740993'],
    ['1e999999999', '1e999999999'],
    ['0e999999999', '0'],
    ['1.50', '1.50'],
  ]) {
    it(`stores ${typed} as ${expected}`, () => assert.equal(posted(readNumber(typed, 'de', WHOLE)), expected));
  }
});

describe('separators that can be read two ways', () => {
  for (const [language, typed, taken, other, whole] of [
    ['en', '1,234', '1234', '1.234', '1234'],
    ['de', '1,234', '1.234', '1234', '1234'],
    ['de', '-12.000', '-12.000', '-12000', '-12000'],
    ['en', '12.000', '12.000', undefined, '12'],
    ['de', '0.125', '0.125', undefined, '0.125'],
    ['en', '1,234,567', '1234567', undefined, '1234567'],
    ['en', '1 234', '1234', undefined, '1234'],
    ['en', 'many', undefined, undefined, undefined],
  ]) {
    it(`${typed} in ${language}`, () => {
      assert.equal(posted(readNumber(typed, language)), taken);
      assert.equal(posted(otherReading(typed, language)), other);
      assert.equal(posted(readNumber(typed, language, WHOLE)), whole);
    });
  }

  it('follow a decimal sign that is known', () => {
    assert.equal(posted(readNumber('1,234', 'en', { decimalSign: ',' })), '1.234');
    assert.equal(posted(readNumber('1.234', 'en', { decimalSign: ',' })), '1234');
  });
});

describe('isExact', () => {
  it('tells whether JavaScript would round a number', () => {
    assert.deepEqual(['1.50', '-0', '1e3', '9007199254740993', '1e400'].map(isExact), [true, true, true, false, false]);
  });
});
