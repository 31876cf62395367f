// Whole pages in a real browser, against a server on loopback: for what one test page cannot show.
import assert from 'node:assert/strict';
import { text as bodyOf } from 'node:stream/consumers';
import { after, before } from 'node:test';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../../scripts/browser.mjs';
import { startServer } from '../../scripts/static-server.mjs';

export const isFirefox = process.env.TEST_BROWSER === 'firefox';
export const MODULE = '<script type="module" src="/dist/schema-form.js"></script>';

export const html = (body, head = MODULE) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title><link rel="icon" href="/favicon.ico">${head}<body>${body}`;
export const postingForm = (element) => `<form method="post" action="/saved">${element}<button>Save</button></form>`;

let browser;
before(async () => (browser = await puppeteer.launch(await launchOptions(process.env.TEST_BROWSER))));
after(() => browser?.close());

/**
 * Serves `routes`, and the project's own files, until the test ends. A route is a body, or `{ body, status, headers }`.
 * A route that is a function is called for each request, and if it resolves to nothing, the project's file is sent.
 * What is posted to any path is kept in `posts`.
 */
export async function site(t, routes = {}, headers = {}) {
  const [requests, posts] = [[], []];
  const server = await startServer({
    folders: ['demo', 'dist', 'schemas', 'node_modules'],
    async handle({ pathname }, request, response) {
      requests.push(pathname);
      for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
      if (request.method === 'POST') posts.push(Object.fromEntries(new URLSearchParams(await bodyOf(request))));
      const given = typeof routes[pathname] === 'function' ? await routes[pathname]() : routes[pathname];
      const route = given ?? (request.method === 'POST' ? html('Saved', '') : undefined);
      if (route === undefined) return false;
      const type =
        { '.js': 'text/javascript', '.css': 'text/css' }[/\.\w+$/.exec(pathname)?.[0]] ??
        (pathname.includes('.') ? 'text/plain' : 'text/html');
      response
        .writeHead(route.status ?? 200, { 'content-type': type, ...route.headers })
        .end(typeof route === 'string' ? route : route.body);
      return true;
    },
  });
  t.after(server.close);
  return { ...server, routes, requests, posts };
}

/** A new tab with storage of its own. An uncaught error in it fails the test. */
export async function visit(t, url, prepare, waitUntil = 'load') {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  const errors = [];
  // Firefox also reports here what it has refused, which some tests bring about and check for themselves.
  page.on(
    'pageerror',
    ({ message }) => /^(Content-Security-Policy|Security Error):/.test(message) || errors.push(message),
  );
  t.after(async () => {
    await context.close();
    assert.deepEqual(errors, []);
  });
  await page.setViewport({ width: 1200, height: 800 });
  await prepare?.(page);
  await page.goto(url, { waitUntil });
  return page;
}

/** Runs a function on the page's first form element, once it is ready or has failed. */
export async function onForm(page, work, ...parameters) {
  const element = await page.waitForSelector('schema-form:defined');
  await element.evaluate((form) => form.ready.catch(() => undefined));
  return element.evaluate(work, ...parameters);
}

export const shownText = (page) => onForm(page, (form) => form.shadowRoot.querySelector('div').innerText);

export async function enter(page, path, text) {
  await onForm(page, (form, at) => form.focusField(at), path);
  await page.keyboard.down('Control');
  await page.keyboard.press('a');
  await page.keyboard.up('Control');
  await page.keyboard.type(text);
}

export async function save(page) {
  await Promise.all([page.waitForNavigation(), page.click('form > button')]);
}
