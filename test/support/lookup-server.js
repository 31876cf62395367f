// Plays the lookup services on loopback. Any hint's `url` may be the server's origin, or any path on it.
import { startServer } from '../../scripts/static-server.mjs';
import { CONCEPTS, CROSSREF_WORK, DATACITE_WORK, ORGANIZATIONS, PEOPLE, SITES, TERMS } from './lookup-replies.js';

/** A search for this text finds nothing. Any other finds all. */
export const NOTHING = 'xxx';

const NOT_FOUND = { status: 404, body: 'Resource not found.', headers: { 'content-type': 'text/plain' } };

/** Answers to give to `answerNext`. */
export const FAILURES = {
  offline: { drop: true },
  timeout: { until: new Promise(() => {}) },
  notFound: NOT_FOUND,
  tooMany: { status: 429, body: '' },
  server: { status: 500, body: { message: 'Failed.' } },
  emptyBody: { body: '' },
  notJson: { body: '<html>' },
  wrongShape: { body: { unexpected: true } },
};

const found = (query, all) => (query.replace('*', '') === NOTHING ? [] : all);
const one = (entry, body) => (entry ? { body } : NOT_FOUND);

function organizationById(id) {
  const organization = ORGANIZATIONS.find((candidate) => candidate.id.endsWith(`/${id}`));
  return one(organization, organization);
}

function people(query) {
  const list = found(query, PEOPLE);
  return { body: { 'expanded-result': list.length ? list : null, 'num-found': list.length } };
}

/** Each service's name, its path with the id if it has one, and its answer to a query or an id. */
const ROUTES = [
  ['ror', /\/v2\/organizations$/, (query) => ({ body: { items: found(query, ORGANIZATIONS) } })],
  ['rorId', /\/v2\/organizations\/(.+)$/, organizationById],
  ['orcid', /\/v3\.0\/expanded-search\/?$/, people],
  ['crossref', /\/works$/, (query) => ({ body: { message: { items: found(query, [CROSSREF_WORK]) } } })],
  ['crossrefDoi', /\/works\/(.+)$/, (doi) => one(doi === CROSSREF_WORK.DOI, { message: CROSSREF_WORK })],
  ['datacite', /\/dois\/(.+)$/, (doi) => one(doi === DATACITE_WORK.doi, { data: { attributes: DATACITE_WORK } })],
  ['ols', /\/api\/select$/, (query) => ({ body: { response: { docs: found(query, TERMS) } } })],
  ['skosmos', /\/rest\/v1\/(?:[^/]+\/)?search$/, (query) => ({ body: { results: found(query, CONCEPTS) } })],
  ['sites', /\/sites$/, (query) => ({ body: { results: found(query, SITES) } })],
];

async function send({ status = 200, headers, body, until, drop }, response) {
  await until;
  const allHeaders = {
    'content-type': 'application/json',
    'cache-control': 'no-store',
    'access-control-allow-origin': '*',
    'access-control-expose-headers': 'retry-after',
    ...headers,
  };
  response.writeHead(status, allHeaders);
  // A browser repeats a request whose connection closes before any reply, so this one breaks off in the body.
  if (drop) response.write('{', () => response.destroy());
  else response.end(typeof body === 'string' ? body : JSON.stringify(body));
}

/**
 * An answer is `{ status, headers, body, until, drop }`: it waits for the promise `until`, and `drop` cuts the
 * connection. Without `body` it is the usual one. `answers` replaces the usual ones, by the names in ROUTES, each
 * with a function of the query or the id.
 */
export function lookupReplay(answers = {}) {
  const queued = [];
  const watchers = [];
  const replay = {
    /** `{ service, query, path, parameters, headers, closed }`. `closed` resolves to whether it was answered. */
    requests: [],

    /** Gives these answers to the next requests, one each. */
    answerNext: (...next) => void queued.push(...next),

    /** Holds back the answer to the next request, until the function that this returns is called. */
    holdNext(answer = {}) {
      let release;
      queued.push({ ...answer, until: new Promise((resolve) => (release = resolve)) });
      return release;
    },

    /** Resolves to the request with this number, from 1, once it has come. */
    async received(count) {
      while (replay.requests.length < count) await new Promise((resolve) => watchers.push(resolve));
      return replay.requests[count - 1];
    },

    /** For `startServer`. It returns false for a path that is no service's. */
    handle({ pathname, searchParams }, request, response) {
      const route = ROUTES.find(([, path]) => path.test(pathname));
      if (!route) return false;
      const [service, path, usual] = route;
      const parameters = Object.fromEntries(searchParams);
      const id = path.exec(pathname)[1];
      const query = id ? decodeURIComponent(id) : (parameters.query ?? parameters.q ?? '');
      const closed = new Promise((resolve) => response.once('close', () => resolve(response.writableEnded)));
      replay.requests.push({ service, query, path: pathname, parameters, headers: request.headers, closed });
      for (const wake of watchers.splice(0)) wake();
      const next = queued.shift() ?? {};
      void send('body' in next ? next : { ...(answers[service] ?? usual)(query), ...next }, response);
      return true;
    },
  };
  return replay;
}

/** A replay at an `origin` of its own, until the test ends. */
export async function lookupServer(t, answers) {
  const replay = lookupReplay(answers);
  const { origin, close } = await startServer({ folders: [], handle: replay.handle });
  t.after(close);
  return { ...replay, origin, close };
}
