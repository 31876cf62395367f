import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { renderOne } from '../../../test/support/render.js';

const record = { a: 'x;y', b: 'p,q', n: 1 };

describe('the separator', () => {
  for (const [name, template, expected] of [
    ['a.csv', 'Sites\na;b\n{{a}};{{n}}', 'Sites\na;b\n"x;y";1'],
    ['a.csv', 'Sites, all of them\n{{n}};{{b}}', 'Sites, all of them\n1;"p,q"'],
    ['a.csv', 'Sites;2024\na,b\n{{n}},{{a}}', 'Sites;2024\na,b\n1,"x;y"'],
    ['a.csv', '"name, full";b\n{{n}};{{n}}', '"name, full";b\n1;1'],
    ['a.csv', 'Pipes of 5"\n{{n}},{{n}}\n{{n}},{{b}}', 'Pipes of 5"\n1,1\n1,"p,q"'],
    ['a.tsv', 'One, two\nthree, four\n{{n}}\t{{n}}', 'One, two\nthree, four\n1\t1'],
    ['a.tsv', '{{n}},{{n}}', '"1,1"'],
  ]) {
    it(`of ${JSON.stringify(template)} in ${name}`, async () =>
      assert.equal(await renderOne(template, record, {}, name), expected));
  }
});

describe('a block helper of one’s own', () => {
  const helpers = {
    cut(length, { fn }) {
      return fn(this).slice(0, length);
    },
    backwards: (list, { fn }) => list.toReversed().map(fn).join(''),
    shout({ fn }) {
      return fn(this).toUpperCase();
    },
  };
  const values = { long: '=a,b,c,d', rows: ['a,b', 'c'], n: 1 };
  for (const [template, expected, name = 'a.csv'] of [
    ['{{#cut 4}}{{long}}{{/cut}},{{n}}', `"'=a,b",1`],
    ['{{#cut 40}}{{long}}{{/cut}},{{n}}', `"'=a,b,c,d",1`],
    ['{{#cut 6}}{{n}},{{long}}{{/cut}}\n{{n}},{{n}}', `1,"'=a"\n1,1`],
    ['{{#backwards rows}}{{this}},x\n{{/backwards}}', 'c,x\n"a,b",x\n'],
    ['{{#shout}}{{rows.[0]}},x{{/shout}}', '"A,B",X'],
    ['a: {{#cut 3}}{{long}}{{/cut}}', 'a: =a,', 'a.yaml'],
  ]) {
    it(`sees the text of ${JSON.stringify(template)}`, async () =>
      assert.equal(await renderOne(template, values, { helpers }, name), expected));
  }

  it('is told if it cuts a marker', () =>
    assert.rejects(
      renderOne('{{#cut 9}}\n### FILE a\n### /FILE\n{{/cut}}', {}, { helpers }),
      /cut has cut a ### line/,
    ));
});
