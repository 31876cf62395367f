import { readFile, stat } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PROJECT = fileURLToPath(new URL('..', import.meta.url));

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

async function sendFile(pathname, folders, response) {
  const file = join(PROJECT, decodeURIComponent(pathname), pathname.endsWith('/') ? 'index.html' : '');
  if (!folders.some((folder) => `${file}${sep}`.startsWith(join(PROJECT, folder) + sep))) throw new Error('Not served');
  if ((await stat(file)).isDirectory()) return response.writeHead(302, { location: `${pathname}/` }).end();
  const content = await readFile(file);
  return response
    .writeHead(200, {
      'content-type': `${TYPES[extname(file)] ?? 'text/plain'}; charset=utf-8`,
      'cache-control': 'no-cache',
    })
    .end(content);
}

/** Serves some of the project's folders on loopback. `handle` may answer a request first, and then returns true. */
export async function startServer({ port = 0, folders = ['demo', 'dist', 'schemas'], handle } = {}) {
  const server = createServer(async (request, response) => {
    try {
      const url = new URL(request.url, 'http://127.0.0.1');
      if (await handle?.(url, request, response)) return;
      if (url.pathname === '/') response.writeHead(302, { location: '/demo/' }).end();
      else await sendFile(url.pathname, folders, response);
    } catch {
      response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found');
    }
  });
  await new Promise((resolve, reject) => server.once('error', reject).listen(port, '127.0.0.1', resolve));
  const close = () => (server.closeAllConnections(), new Promise((resolve) => server.close(resolve)));
  return { origin: `http://127.0.0.1:${server.address().port}`, close };
}
