import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import Mustache from 'mustache';
import { filesOf } from '../../../test/support/render.js';
import { render } from '../index.ts';

const record = {
  name: 'Rain gauge<é>',
  on: true,
  off: false,
  zero: 0,
  site: { code: 'G' },
  vars: [{ id: 'a' }, { id: 'b', name: 'own' }],
  tags: ['x', 'y'],
};
const one = async (template, file = 'a.txt') => (await filesOf({ [`${file}.mustache`]: template }, record))[file];

describe('Mustache', () => {
  for (const template of [
    '{{#vars}}\n  {{id}} {{name}} {{site.code}}\n{{/vars}}\n',
    '{{^off}}a{{/off}}{{^vars}}b{{/vars}}{{#on}}{{&name}}{{/on}}{{! none }}{{#tags}}{{.}}{{/tags}}',
    '{{=<% %>=}}{{name}} <%#site%><%code%><%/site%>',
  ]) {
    it(`gives what its library does for ${JSON.stringify(template)}`, async () =>
      assert.equal(await one(template), Mustache.render(template, record, {}, { escape: String })));
  }

  for (const [template, expected, file] of [
    ['{{#tags}}{{-index}}{{this}}{{^-last}}, {{/-last}}{{/tags}} {{#zero}}0{{/zero}} {{constructor}}', '1x, 2y 0 '],
    ['{{#lambda.uppercase}}<a>{{name}}{{/lambda.uppercase}}', '<A>RAIN GAUGE&lt;É&gt;', 'a.xml'],
    ['{{#lambda.lowercase}}{{name}}{{/lambda.lowercase}}', 'rain gauge<é>'],
    [
      '{{#lambda.camelcase}}get {{name}}{{/lambda.camelcase}} {{#lambda.pascalcase}}{{name}}{{/lambda.pascalcase}}',
      'getRainGaugeÉ RainGaugeÉ',
      'a.xml',
    ],
    [
      '{{#lambda.uppercase}}{{#lambda.snakecase}}{{name}}{{/lambda.snakecase}}{{/lambda.uppercase}},1',
      'RAIN_GAUGE_É,1',
      'a.csv',
    ],
  ]) {
    it(JSON.stringify(template), async () => assert.equal(await one(template, file), expected));
  }

  it('has markers, and indented partials that give no file of their own', async () => {
    const templates = {
      'api.mustache': '{{#vars}}\n### FILE {{id}}.txt\n\n  {{>pojo}}\n### /FILE\n{{/vars}}',
      'pojo.mustache': '{{id}}\nend\n',
    };
    assert.deepEqual(await filesOf(templates, record), { 'a.txt': '\n  a\n  end\n', 'b.txt': '\n  b\n  end\n' });
  });

  for (const [template, message] of [
    ['\n{{#a}}{{/b}}', /^a.mustache:2: Unclosed section "a"/],
    ['\n\n{{#lambda.shout}}a{{/lambda.shout}}', /^a.mustache:3: There is no lambda.shout/],
    ['{{>a}}', /without end/],
  ]) {
    it(`names the fault of ${JSON.stringify(template)}`, () =>
      assert.rejects(render({ 'a.mustache': template }, {}), { message }));
  }
});
