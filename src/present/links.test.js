import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { rootField } from '../../test/support/unit.js';
import { compileBuiltIn } from '../record/template.ts';
import { linksOf } from './links.ts';

const BASE = 'https://example.org/edit/';

async function links(link, value, more) {
  return linksOf(await rootField({ type: 'string', links: [link], ...more }, value), compileBuiltIn, BASE);
}

describe('linksOf', () => {
  it('fills in the address, the text and the name of the file', async () => {
    const link = { href: '/files/{{self}}', rel: 'Get {{self}}', download: '{{self}}.csv', mediaType: 'text/csv' };
    assert.deepEqual(await links(link, 'a'), [
      { href: 'https://example.org/files/a', text: 'Get a', download: 'a.csv', mediaType: 'text/csv' },
    ]);
  });

  it('waits for a value, unless the address is fixed', async () => {
    assert.deepEqual(await links({ href: 'mailto:{{self}}' }, ''), []);
    assert.equal((await links({ href: 'help' }, ''))[0].href, `${BASE}help`);
  });

  it('never holds a password', async () => {
    assert.deepEqual(await links({ href: '/{{self}}' }, 'secret', { format: 'password' }), []);
  });

  it('leaves out malformed links, and those that describe an API', async () => {
    const others = [
      null,
      'a',
      {},
      { href: 1 },
      { href: 'http://' },
      { href: '/a/{id}' },
      { href: '/a', method: 'POST' },
    ];
    for (const link of [...others, { href: '#/a', rel: 'describedBy' }]) assert.deepEqual(await links(link, 'a'), []);
  });

  it('gives no other scheme, however the template and the value divide it', async () => {
    const addresses = fc.constantFrom('javascript:x', ' Java\tScript:x', 'data:text/html,x', 'blob:x', 'file:///x');
    const isRefused = async (address, cut) =>
      (await links({ href: `${address.slice(0, cut)}{{self}}` }, address.slice(cut))).length === 0;
    await fc.assert(fc.asyncProperty(addresses, fc.nat(12), isRefused), { seed: 1, numRuns: 50 });
  });
});
