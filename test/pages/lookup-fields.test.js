// Fields with a lookup, worked with real keys against services on loopback.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import axe from 'axe-core';
import { lookupPage } from '../support/lookup-page.js';
import { FAILURES, lookupServer, NOTHING } from '../support/lookup-server.js';
import { enter, isFirefox, onForm } from '../support/pages.js';

const text = (title, keywords) => ({ type: 'string', title, ...keywords });
const group = (properties) => ({ type: 'object', properties });
const FUNDER = group({ name: text('Name'), id: text('ROR ID'), city: text('City') });
const [ID_A, ID_B] = ['https://ror.org/000000195', 'https://ror.org/000000292'];
const PICKED = { name: 'Example University', id: ID_A, city: 'Town A' };
const NAME = ['name'];

/** A form with one lookup hint, which asks a server of its own. */
async function open(t, { pointer = '/name', lookup, schema = FUNDER, ...rest } = {}) {
  const server = await lookupServer(t);
  const hint = { url: server.origin, ...(lookup ?? { service: 'ror', fill: { id: 'id', city: 'city' } }) };
  return { server, ...(await lookupPage(t, { schema, fields: { [pointer]: { lookup: hint } }, ...rest })) };
}

async function assertAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    [],
  );
}

describe('searching', () => {
  it('tells namesakes apart, and one pick is one edit and one step of undo', async (t) => {
    const form = await open(t);
    await form.search(NAME, 'exam');
    await form.said(/3 results/);
    const [first, second] = await form.options();
    assert.match(first, /Example University\s+Town A/);
    assert.match(second, /Example University\s+Town B/);
    await assertAccessible(form.page);
    await form.page.evaluate('events.length = 0');
    await form.press('ArrowDown', 'ArrowDown', 'Enter');
    assert.deepEqual(await form.value(), { name: 'Example University', id: ID_B, city: 'Town B' });
    assert.deepEqual(await form.page.evaluate('events'), ['input', 'change']);
    assert.deepEqual(await form.options(), []);
    await form.undo();
    assert.deepEqual(await form.value(), {});
    assert.deepEqual(form.posts, []);
  });

  it('shows what it fills in other widgets, in read-only fields, and in those that it reveals', async (t) => {
    const schema = {
      ...group({
        name: text('Name'),
        id: text('ID', { readOnly: true }),
        kind: { enum: ['Company', 'Education'] },
        places: { type: 'array', items: { type: 'string' } },
        ids: { type: 'array', items: group({ value: text('Value') }) },
      }),
      if: { required: ['id'] },
      then: { properties: { country: text('Country') } },
    };
    const fill = { id: 'ror', kind: 'types', places: 'city', 'ids/0/value': 'id', country: 'country' };
    const form = await open(t, { schema, lookup: { service: 'ror', fill } });
    await form.pick(NAME, 'exam');
    const shown = await onForm(form.page, ({ shadowRoot }) =>
      [...shadowRoot.querySelectorAll('input, option:checked')].map((node) => node.label ?? node.value).filter(Boolean),
    );
    assert.deepEqual(shown, ['Example University', '000000195', 'Education', 'Town A', ID_A, 'Country A']);
    await form.press('x');
    assert.deepEqual(await form.value(), { name: 'Example Universityx' });
  });

  it('joins pasted lines, so that it stays a lookup', { skip: isFirefox }, async (t) => {
    const form = await open(t);
    await form.pick(NAME, 'exam');
    await onForm(form.page, ({ shadowRoot: { activeElement } }) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', 'Sample\nInstitute');
      activeElement.select();
      activeElement.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true, bubbles: true }));
    });
    await form.shown('[role="option"]');
    assert.deepEqual(await form.value(), { name: 'Sample Institute' });
  });

  it('takes a hit by a click', async (t) => {
    const form = await open(t);
    await form.search(NAME, 'exam');
    await (await form.shown('[role="option"]')).click();
    assert.deepEqual(await form.value(), PICKED);
  });

  it('keeps free text on Tab, Enter, Escape and a click elsewhere, although a hit has that name', async (t) => {
    const form = await open(t);
    for (const key of ['Tab', 'Enter', 'Escape', undefined]) {
      await form.search(NAME, 'sample institute');
      await (key ? form.press(key) : form.page.click('h1'));
      assert.deepEqual(await form.value(), { name: 'sample institute' });
      assert.deepEqual(await form.options(), []);
    }
  });

  it('sends nothing before the person types, and no cookie to another origin', async (t) => {
    const form = await open(t, { value: PICKED, headers: { 'set-cookie': 'session=1' } });
    await (await form.shown('[role="combobox"]')).click();
    await form.press('ArrowDown', 'End');
    assert.deepEqual(await form.textsOf('[part~="lookup-status"]'), []);
    await form.search(NAME, 'q');
    assert.deepEqual(
      form.server.requests.map(({ query, headers }) => [query, headers.cookie]),
      [['q', undefined]],
    );
    assert.equal(await form.page.evaluate('document.cookie'), 'session=1');
  });

  for (const attributes of ['readonly', 'disabled']) {
    it(`does not search in a ${attributes} form`, async (t) => {
      const form = await open(t, { attributes, value: PICKED });
      await enter(form.page, NAME, 'exam');
      assert.deepEqual(await form.textsOf('[part~="lookup-status"]'), []);
      assert.deepEqual(await form.value(), PICKED);
      assert.deepEqual(form.server.requests, []);
    });
  }

  it('is not switched on by a schema, which loads none of it', async (t) => {
    const server = await lookupServer(t);
    const lookup = { service: 'ror', url: server.origin };
    const schema = group({ name: text('Name', { lookup, 'x-lookup': lookup, options: { lookup }, format: 'lookup' }) });
    const form = await lookupPage(t, { schema, fields: {} });
    await enter(form.page, NAME, 'exam');
    assert.deepEqual(await form.textsOf('[role="combobox"]'), []);
    assert.deepEqual(await form.value(), { name: 'exam' });
    assert.deepEqual(
      form.requests.filter((path) => /\/lookup-[\w-]{8}\.js/.test(path)),
      [],
    );
    assert.deepEqual(server.requests, []);
  });

  it('cancels a stale request', async (t) => {
    const form = await open(t);
    const release = form.server.holdNext();
    await enter(form.page, NAME, 'e');
    const stale = await form.server.received(1);
    await form.said(/Searching/);
    await enter(form.page, NAME, NOTHING);
    assert.equal(await stale.closed, false);
    await form.said(/Nothing found/);
    release();
    assert.deepEqual(await form.options(), []);
  });

  it('works under a strict policy that allows the service', async (t) => {
    const server = await lookupServer(t);
    const form = await lookupPage(t, {
      schema: FUNDER,
      fields: { '/name': { lookup: { service: 'doi', url: server.origin, fill: { city: 'publisher' } } } },
      headers: { 'content-security-policy': `default-src 'self'; connect-src 'self' ${server.origin}` },
    });
    await form.pick(NAME, '10.5555/article');
    await form.shown('dialog');
    await form.button('Apply');
    assert.equal((await form.value()).city, 'Example Press');
    assert.deepEqual(await form.page.evaluate('violations'), []);
  });
});

describe('each service', () => {
  for (const [lookup, keywords, detail, expected] of [
    [{ service: 'ror', store: 'id' }, { pattern: '^0\\w{8}$' }, /Town A/, '000000195'],
    [{ service: 'orcid' }, {}, /Example University/, 'Given1 Family1'],
    [{ service: 'orcid', store: 'id' }, { pattern: '^[\\dX-]{19}$' }, /Given1/, '0000-0000-0000-001X'],
    [{ service: 'doi', store: 'id' }, { format: 'uri' }, /Family1.*2020/, 'https://doi.org/10.5555/article'],
    [{ service: 'ols', store: 'id' }, { pattern: '^EX:' }, /A stream of water/, 'EX:1'],
    [{ service: 'skosmos', vocabulary: 'water' }, {}, /rivers/, 'rivers'],
  ]) {
    it(`${lookup.service} stores ${expected}`, async (t) => {
      const form = await open(t, { lookup, schema: group({ name: text('Name', keywords) }) });
      await form.search(NAME, 'riv');
      assert.match((await form.options())[0], detail);
      await form.press('ArrowDown', 'Enter');
      assert.deepEqual(await form.value(), { name: expected });
    });
  }
});

describe('a failure is said, and the field still works as text', () => {
  for (const [name, pattern] of Object.entries({
    offline: /offline/,
    timeout: /timed out/,
    notFound: /Not found/,
    tooMany: /Too many/,
    server: /failed/,
    emptyBody: /could not be read/,
    notJson: /could not be read/,
    wrongShape: /could not be read/,
  })) {
    it(name, async (t) => {
      const form = await open(t);
      form.server.answerNext(FAILURES[name]);
      await enter(form.page, NAME, 'e');
      await form.said(pattern);
      await Promise.all([form.page.waitForNavigation(), form.press('Enter')]);
      assert.deepEqual(JSON.parse(form.posts[0].r), { name: 'e' });
    });
  }

  it('and the down arrow tries again', async (t) => {
    const form = await open(t);
    form.server.answerNext(FAILURES.server);
    await enter(form.page, NAME, 'e');
    await form.said(/failed/);
    await form.press('ArrowDown');
    await form.said(/3 results/);
  });
});

describe('the page’s own services', () => {
  it('may come late, and anew on each render', async (t) => {
    const form = await lookupPage(t, { schema: FUNDER, fields: { '/name': { lookup: { service: 'own' } } } });
    await enter(form.page, NAME, 'a');
    await form.said(/not available/);
    assert.match((await form.page.evaluate('events')).join(), /"own"/);
    await onForm(form.page, (element) =>
      element.addEventListener('input', () => {
        const search = async (query) => [{ id: '1', label: `<img src=x> ${query}`, detail: '<b>bold</b>' }];
        Object.assign(element, { lookups: { own: { search } }, value: element.value });
      }),
    );
    await form.page.keyboard.type('bc');
    await form.shown('[role="option"]');
    assert.match((await form.options())[0], /^<img src=x> abc\s+<b>bold<\/b>$/);
    await form.press('ArrowDown', 'Enter');
    assert.deepEqual(await form.value(), { name: '<img src=x> abc' });
  });

  it('replace a built-in one, and a late reply is dropped', async (t) => {
    const form = await open(t);
    await onForm(form.page, (element) => {
      window.replies = {};
      const search = (query) =>
        new Promise((resolve) => (window.replies[query] = () => resolve([{ id: query, label: query }])));
      element.lookups = { ror: { search } };
    });
    for (const query of ['a', 'b']) {
      await enter(form.page, NAME, query);
      await form.page.waitForFunction(`'${query}' in replies`);
    }
    await form.page.evaluate('replies.b()');
    await form.page.evaluate('replies.a()');
    assert.deepEqual(await form.options(), ['b']);
    assert.deepEqual(form.server.requests, []);
  });
});

describe('a changed name', () => {
  it('loses its identifier in the same step, says so, and can have it back', async (t) => {
    const form = await open(t);
    await form.pick(NAME, 'exam');
    await form.press('End', 'x');
    await form.said(/Removed ROR ID and City, which came with “Example University”/);
    assert.deepEqual(await form.value(), { name: 'Example Universityx' });
    await form.undo();
    assert.deepEqual(await form.value(), PICKED);
    assert.deepEqual(await form.textsOf('.lookup-note'), []);
    await form.press('End', 'y', 'Tab');
    await assertAccessible(form.page);
    await form.press('Enter');
    assert.deepEqual(await form.value(), { ...PICKED, name: 'Example Universityy' });
  });

  it('in a stored record gets a note with a button', async (t) => {
    const form = await open(t, { value: PICKED });
    await enter(form.page, NAME, 'x');
    await form.said(/ROR ID may still belong/);
    assert.equal((await form.value()).id, ID_A);
    await form.press('Tab', 'Enter');
    assert.deepEqual(await form.value(), { name: 'x', city: 'Town A' });
    assert.deepEqual(await form.textsOf('.lookup-note'), []);
  });
});

describe('in a list', () => {
  for (const format of ['table', undefined]) {
    it(`fills its own row of ${format ?? 'cards'}, and follows it when it moves`, async (t) => {
      const schema = group({ rows: { type: 'array', format, items: FUNDER } });
      const form = await open(t, { schema, pointer: '/rows/*/name', value: { rows: [{ name: 'Other' }, {}] } });
      await form.pick(['rows', 1, 'name'], 'exam');
      assert.deepEqual((await form.value()).rows, [{ name: 'Other' }, PICKED]);
      await (await form.shown('.up:enabled')).click();
      await enter(form.page, ['rows', 0, 'name'], 'x');
      assert.deepEqual((await form.value()).rows, [{ name: 'x' }, { name: 'Other' }]);
    });
  }

  it('adds chips, picked or typed', async (t) => {
    const schema = group({ keywords: { type: 'array', items: { type: 'string' } } });
    const form = await open(t, { schema, pointer: '/keywords/*', lookup: { service: 'ols' } });
    await form.pick(['keywords', 0], 'riv', 2);
    await form.page.keyboard.type('own');
    await form.shown('.matches:popover-open');
    await form.press('Enter', 'z', 'Enter');
    assert.deepEqual(await form.value(), { keywords: ['river bank', 'own', 'z'] });
  });
});

describe('from a DOI', () => {
  const WORK = group({
    doi: text('DOI', { pattern: '^10\\.' }),
    title: text('Title'),
    published: group({ year: text('Year'), by: text('Publisher') }),
    creators: { type: 'array', title: 'Creators', items: group({ name: text('Name'), orcid: text('ORCID') }) },
  });
  const fill = { title: 'title', 'published/year': 'year', 'published/by': 'publisher', creators: 'authors' };
  const lookup = { service: 'doi', fill };
  const ticks = (form) =>
    onForm(form.page, ({ shadowRoot }) =>
      [...shadowRoot.querySelectorAll('dialog label')].map((label) => [label.textContent, label.control.checked]),
    );

  it('shows what would change, keeps what was entered, and applies in one step', async (t) => {
    const form = await open(t, { schema: WORK, pointer: '/doi', lookup, value: { title: 'Mine' } });
    await form.search(['doi'], 'https://doi.org/10.5555/article');
    await form.press('Enter');
    await form.shown('dialog');
    const before = { title: 'Mine', doi: '10.5555/article' };
    assert.deepEqual(await form.value(), before);
    assert.deepEqual(await ticks(form), [
      ['Title', false],
      ['Published › Year', true],
      ['Published › Publisher', true],
      ['Creators', true],
    ]);
    assert.match((await form.textsOf('dialog li'))[0], /Trout \(Salmo trutta\) & rivers\s+Replaces:\s+Mine/);
    await assertAccessible(form.page);
    await form.page.evaluate('events.length = 0');
    await form.button('Apply');
    assert.deepEqual(await form.value(), {
      ...before,
      published: { year: '2020', by: 'Example Press' },
      creators: [
        { name: 'Given1 Family1', orcid: 'https://orcid.org/0000-0000-0000-001X' },
        { name: 'Given2 Family2' },
        { name: 'Sample Consortium' },
      ],
    });
    assert.deepEqual(await form.page.evaluate('events'), ['input', 'change']);
    assert.equal(await onForm(form.page, ({ shadowRoot }) => shadowRoot.activeElement.value), before.doi);
    await form.undo();
    assert.deepEqual(await form.value(), before);
  });

  it('fills a row from DataCite by keyboard, and nothing after Escape', async (t) => {
    const schema = group({ works: { type: 'array', items: WORK } });
    const form = await open(t, { schema, pointer: '/works/*/doi', lookup, value: { works: [{ title: 'Mine' }] } });
    const review = async (...keys) => {
      await form.pick(['works', 0, 'doi'], '10.5555/dataset');
      await form.shown('dialog');
      await form.press(...keys);
      return (await form.value()).works[0];
    };
    assert.deepEqual(await review('Escape'), { title: 'Mine', doi: '10.5555/dataset' });
    const work = await review(' ', 'Tab', ' ', 'Enter');
    assert.equal(work.title, 'River temperatures');
    assert.deepEqual(work.published, { by: 'Example Repository' });
    assert.deepEqual(form.posts, []);
  });

  it('takes the identifier from a picked name that it replaces', async (t) => {
    const { origin: url } = await lookupServer(t);
    const fields = {
      '/doi': { lookup: { service: 'doi', url, fill: { 'press/name': 'publisher' } } },
      '/press/name': { lookup: { service: 'ror', url, fill: { id: 'id' } } },
    };
    const form = await lookupPage(t, { schema: group({ doi: text('DOI'), press: FUNDER }), fields });
    await form.pick(['press', 'name'], 'exam');
    await form.pick(['doi'], '10.5555/article');
    await form.shown('dialog');
    await form.press(' ', 'Enter');
    assert.deepEqual((await form.value()).press, { name: 'Example Press' });
    assert.match((await form.textsOf('.lookup-note')).join(), /Removed ROR ID/);
  });

  it('stays open while a framework renders, and closes for another record', async (t) => {
    const form = await open(t, { schema: WORK, pointer: '/doi', lookup });
    await form.pick(['doi'], '10.5555/article');
    await form.shown('dialog');
    await onForm(form.page, (element) => void Object.assign(element, { value: { ...element.value }, lookups: {} }));
    assert.equal((await form.textsOf('dialog')).length, 1);
    await onForm(form.page, (element) => void Object.assign(element, { value: { title: 'Other' } }));
    assert.deepEqual(await form.textsOf('dialog'), []);
  });

  it('keeps the DOI if the dialog cannot be loaded', { skip: isFirefox }, async (t) => {
    const prepare = async (page) => {
      await page.setRequestInterception(true);
      page.on('request', (request) => (request.url().includes('review-dialog') ? request.abort() : request.continue()));
    };
    const form = await open(t, { schema: WORK, pointer: '/doi', lookup, prepare });
    await form.pick(['doi'], '10.5555/article');
    await form.said(/could not be filled in/);
    assert.deepEqual(await form.value(), { doi: '10.5555/article' });
  });
});
