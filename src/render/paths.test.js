import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { OutputPaths } from './paths.ts';

describe('OutputPaths', () => {
  it('normalises a path, and lets files share a folder', () => {
    const paths = new OutputPaths();
    assert.deepEqual([paths.claim('./a//b.txt'), paths.claim('a/..c')], ['a/b.txt', 'a/..c']);
  });

  it('counts a name’s length in bytes', () => {
    assert.equal(new OutputPaths().claim('a'.repeat(255)).length, 255);
    assert.throws(() => new OutputPaths().claim('é'.repeat(128)), /too long/);
  });

  for (const [path, error] of [
    ['.', /no name/],
    ['a/', /no name/],
    ['C:a', /outside/],
    ['a\\b', /outside/],
    ['a/../b', /outside/],
    ['a\nb', /control character/],
  ]) {
    it(`refuses ${JSON.stringify(path)}`, () => assert.throws(() => new OutputPaths().claim(path), error));
  }

  for (const [first, second] of [
    ['a', 'A'],
    ['\u00e9', 'e\u0301'],
    ['a', 'a/b'],
    ['a/b/c', 'a/b'],
  ]) {
    it(`refuses ${second} after ${first}`, () => {
      const paths = new OutputPaths();
      paths.claim(first);
      assert.throws(() => paths.claim(second), /clashes/);
    });
  }
});
