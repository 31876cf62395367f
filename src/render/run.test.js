import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { render, RenderError } from './index.ts';

describe('a template that fails', () => {
  for (const [what, templates, place, cause] of [
    ['a tag that cannot be read', { 'a.hbs': 'x\n{{a b=}}' }, 'a.hbs:2', /cannot be read/],
    ['a block that is not closed', { 'a.hbs': '{{#if a}}\nx\n{{/each}}' }, 'a.hbs:1', /doesn't match/],
    [
      'an unknown helper in a partial',
      { 'a.hbs': '{{> p}}', '_p.hbs': '\n\n{{nope 1}}' },
      '_p.hbs:3',
      /no helper "nope"/,
    ],
    ['a missing partial', { 'a.hbs': '\n{{> gone}}' }, 'a.hbs:2', /partial gone/],
    ['a partial that includes itself', { 'a.hbs': '{{> p}}', '_p.hbs': '{{> p}}' }, '_p.hbs:1', /without end/],
    ['a wrong operator', { 'a.hbs': '{{#ifcond 1 "=" 1}}{{/ifcond}}' }, 'a.hbs:1', /not an operator/],
    ['too few arguments', { 'a.hbs': '{{eq 1}}' }, 'a.hbs:1', /eq takes 2 arguments, not 1/],
    ['too many arguments', { 'a.hbs': '{{not 1 2}}' }, 'a.hbs:1', /not takes 1 argument, not 2/],
    ['a file inside a file', { 'a.hbs': '### FILE x\n### FILE y\n' }, 'a.hbs:2', /inside the ### FILE of line 1/],
    ['an open marker', { 'a.hbs': '\n### FILE x\n' }, 'a.hbs:2', /no ### \/FILE/],
    ['a stray marker', { 'a.hbs': '\n\n### /FILE\n' }, 'a.hbs:3', /closes nothing/],
    ['a path that leaves the folder', { 'a.hbs': '\n### FILE out/{{up}}/x\n### /FILE' }, 'a.hbs:2', /outside/],
    ['an absolute path', { 'a.hbs': '### FILE /x\n### /FILE' }, 'a.hbs:1', /outside/],
    ['an empty path', { 'a.hbs': '### FILE {{gone}}\n### /FILE' }, 'a.hbs:1', /no name/],
    ['two files at one path', { 'x.hbs': '', 'y.hbs': '### FILE X\n### /FILE' }, 'y.hbs:1', /clashes/],
  ]) {
    it(`names the file and the line of ${what}`, () =>
      assert.rejects(render(templates, { up: '../..' }), (error) => {
        assert.ok(error instanceof RenderError);
        assert.equal(`${error.file}:${error.line}`, place);
        return cause.test(error.message);
      }));
  }
});
