import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after, before, describe, it } from 'node:test';
import { fetchRecord } from './fetch.ts';

const answers = new Map();
const requests = [];
const server = createServer((request, response) => {
  requests.push(request);
  const { status = 200, headers, body } = answers.get(request.url) ?? { status: 404 };
  response.writeHead(status, headers).end(body);
});
let origin;

before(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  origin = `http://127.0.0.1:${server.address().port}`;
});
after(() => server.close());

async function recordOf(body, type = 'application/json', status = 200) {
  answers.set('/record', { status, body, headers: { 'content-type': type } });
  return (await fetchRecord(`${origin}/record`))?.value;
}

const quoted = (...bytes) => Buffer.from([0x22, ...bytes, 0x22]);

describe('fetchRecord', () => {
  it('asks the server whether a cached copy is current', async () => {
    await recordOf('{}');
    assert.equal(requests.at(-1).headers['cache-control'], 'max-age=0');
  });

  it('takes a 204 or an empty body for a new record, but not an error', async () => {
    assert.equal(await recordOf('', 'text/plain', 204), undefined);
    assert.equal(await recordOf(''), undefined);
    assert.equal(await recordOf('\ufeff \r\n'), undefined);
    await assert.rejects(recordOf('', 'text/plain', 404), /404/);
  });

  it('reads the declared charset', async () => {
    assert.equal(await recordOf(quoted(0xc4, 0xe0), 'application/json; charset=windows-1251'), 'Да');
    assert.equal(await recordOf(quoted(0x95, 0x5c), 'application/json;Charset="Shift_JIS"'), '表');
    assert.equal(await recordOf(quoted(0xe9), 'application/json; charset=ISO-8859-1'), 'é');
  });

  it('reads UTF-8 that has a byte-order mark, an unknown label or the default label of Latin-1', async () => {
    assert.equal(await recordOf('\ufeff"é"', 'application/json; charset=windows-1251'), 'é');
    assert.equal(await recordOf('"é"', 'application/json; charset=none'), 'é');
    assert.equal(await recordOf('"é"', 'application/json; charset=ISO-8859-1'), 'é');
  });

  it('reads YAML only under its media type', async () => {
    assert.deepEqual(await recordOf('{a: 1}', 'Application/YAML'), { a: 1 });
    await assert.rejects(recordOf('Error: no access', 'text/plain'), { key: 'syntax' });
  });
});
