// Compiles the Spring example against Debian's libraries, and sends it requests through Spring's own MockMvc.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { PROJECT } from '../../scripts/static-server.mjs';
import { cli, folderWith } from '../support/cli.js';

const JARS = process.env.JAVA_LIBRARIES ?? '/usr/share/java';
const LIBRARIES = `spring3-aop spring3-beans spring3-context spring3-core spring3-expression spring3-test spring3-web
  spring3-web.servlet jackson-annotations jackson-core jackson-databind commons-logging servlet-api`.split(/\s+/);

function answersOf(t, { file, input }, controller, requests) {
  const out = folderWith(t);
  const { status, stderr } = cli(
    PROJECT,
    ['render', '--templates', 'demo/templates/spring', '--resolve', '--out', out, file],
    input,
  );
  assert.equal(status, 0, stderr);
  const classPath = [out, ...LIBRARIES.map((name) => join(JARS, `${name}.jar`))].join(':');
  const sources = [...readdirSync(out).map((name) => join(out, name)), join(PROJECT, 'test/spring/Requests.java')];
  execFileSync('javac', ['-encoding', 'UTF-8', '-cp', classPath, '-d', out, ...sources], { stdio: 'pipe' });
  const parameters = ['-cp', classPath, 'Requests', `org.example.api.${controller}`, ...requests];
  return execFileSync('java', parameters, { encoding: 'utf8', stdio: 'pipe' }).trim().split('\n');
}

test('the demo’s service creates, reads, updates and deletes', (t) => {
  const site = '{"code":"G-17","status":"active","upstream":[{"code":"G-2"}]}';
  const changed = '{"code":"G-17","status":"retired"}';
  const steps = [
    [`POST /sites ${site}`, `201 ${site}`],
    [`POST /sites ${site}`, '409'],
    ['POST /sites {"code":"a","status":"lost"}', '400'],
    ['GET /sites', `200 [${site}]`],
    [`PUT /sites/G-17 ${changed}`, `200 ${changed}`],
    ['GET /sites/G-17', `200 ${changed}`],
    ['DELETE /sites/G-17', '204'],
    ['GET /sites/G-17', '404'],
  ];
  const answers = answersOf(
    t,
    { file: 'demo/data/api.yaml' },
    'SitesController',
    steps.map(([request]) => request),
  );
  assert.deepEqual(
    answers,
    steps.map(([, answer]) => answer),
  );
});

test('names that Java cannot take still compile', (t) => {
  const reference = (name) => ({ $ref: `#/components/schemas/${name}` });
  const properties = {
    class: { type: 'string' },
    'a-b': { type: 'integer' },
    a_b: { type: 'number' },
    '2"\\u000a': reference('kind'),
  };
  const schemas = {
    kind: { type: 'string', enum: ['a b', 'a-b', '1'] },
    Base: { properties },
    List: { allOf: [reference('Base'), { properties: { next: reference('List') } }] },
  };
  const paths = {
    '/to-do': { post: { requestBody: { content: { 'application/json': { schema: reference('List') } } } } },
  };
  const input = JSON.stringify({ paths, components: { schemas } });
  const item = '{"class":"x","a-b":1,"next":{"a_b":0.5}}';
  assert.deepEqual(answersOf(t, { file: '-', input }, 'ToDoController', [`POST /to-do ${item}`, 'GET /to-do/1']), [
    `201 ${item}`,
    `200 ${item}`,
  ]);
});
