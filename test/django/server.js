// Runs demo/django on loopback, with a database of its own.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { PROJECT } from '../../scripts/static-server.mjs';

/** Debian's packages are installed for this one, whichever Python is first on the PATH. */
const PYTHON = process.env.DJANGO_PYTHON ?? '/usr/bin/python3';
const MANAGE = join(PROJECT, 'demo/django/manage.py');

const RUN_SQL = `
import json, sqlite3, sys
path, statement, values = json.load(sys.stdin)
with sqlite3.connect(path) as database:
    print(json.dumps(database.execute(statement, values).fetchall()))`;

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

export async function startDjango() {
  const folder = mkdtempSync(join(tmpdir(), 'schema-form-django-'));
  const database = join(folder, 'runs.sqlite3');
  const env = { ...process.env, RUNS_DATABASE: database, PYTHONDONTWRITEBYTECODE: '1' };
  execFileSync(PYTHON, [MANAGE, 'migrate', '--run-syncdb'], { env });

  const address = `127.0.0.1:${await freePort()}`;
  const origin = `http://${address}`;
  const server = spawn(PYTHON, [MANAGE, 'runserver', '--noreload', address], {
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const closed = once(server, 'close');
  let log = '';
  server.stderr.on('data', (text) => (log += text));
  while (!(await fetch(origin).catch(() => undefined))) {
    if (server.exitCode !== null) throw new Error(`Django did not start:\n${log}`);
    await pause(100);
  }

  function sql(statement, ...values) {
    const input = JSON.stringify([database, statement, values]);
    return JSON.parse(execFileSync(PYTHON, ['-c', RUN_SQL], { input, maxBuffer: Infinity }));
  }

  async function stop() {
    server.kill();
    await closed;
    rmSync(folder, { recursive: true });
  }
  return { origin, sql, stop };
}
