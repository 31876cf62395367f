import { expect } from 'chai';
import { JSONEditor } from '../../dist/schema-form.js';
import { frames, object, open, sleep } from '../support/harness.js';
import { multiplying } from '../support/schemas.js';

const MARKUP = '<img src="/never.png" onerror="window.ran = true"><script>window.ran = true</script>';
const ATTRIBUTES = {
  onfocus: 'window.ran = true',
  autofocus: '',
  style: 'position: fixed',
  formaction: '/never',
  src: '/never.png',
  type: 'image',
  autocomplete: 'cc-number',
};
const OPTIONS = {
  infoText: MARKUP,
  inputAttributes: ATTRIBUTES,
  containerAttributes: ATTRIBUTES,
  input_width: '9999px',
  imask: { mask: 'probe' },
  cleave: { on: 'probe' },
};
const LINKS = [
  { href: '/never.png', mediaType: 'image/png' },
  { href: 'javascript:window.ran = true', rel: MARKUP },
  { href: '/never.json', rel: 'describedby' },
];
const hostile = (more) => ({
  title: MARKUP,
  description: MARKUP,
  headerTemplate: `{{self}}${MARKUP}`,
  attr: ATTRIBUTES,
  links: LINKS,
  options: OPTIONS,
  errorMessage: MARKUP,
  id: '"]',
  ...more,
});

describe('a stranger’s schema and record', () => {
  const touched = [];

  before(() => {
    // The engine hands text and inputs to these globals if a page has them.
    for (const name of ['DOMPurify', 'Cleave', 'IMask', 'probe'])
      Object.defineProperty(window, name, { configurable: true, get: () => void touched.push(name) });
    for (const name of ['string', 'number', 'select', 'checkbox']) {
      JSONEditor.defaults.editors[`own-${name}`] = class extends JSONEditor.defaults.editors[name] {};
    }
    JSONEditor.defaults.resolvers.unshift(({ format }) => format?.startsWith('own-') && format);
  });

  const leaves = {
    [MARKUP]: hostile({ type: 'string', minLength: 999, examples: [MARKUP] }),
    choice: hostile({ enum: [MARKUP], enum_titles: [MARKUP] }),
    radio: hostile({ enum: [MARKUP], format: 'radio' }),
    long: hostile({ enum: Array.from({ length: 99 }, (_, index) => MARKUP + index) }),
    check: hostile({ type: 'boolean', format: 'checkbox' }),
    branch: hostile({ oneOf: [hostile({ type: 'string' }), hostile({ type: 'number' })] }),
    ownString: hostile({ type: 'string', format: 'own-string' }),
    ownSelect: hostile({ type: 'string', enum: [MARKUP], format: 'own-select' }),
    ownCheckbox: hostile({ type: 'boolean', format: 'own-checkbox' }),
  };
  const row = { [MARKUP]: MARKUP, choice: MARKUP, branch: MARKUP, ownString: MARKUP, [`${MARKUP}!`]: MARKUP };
  const lists = Object.fromEntries(
    ['table', 'tabs', 'cards'].map((format) => [
      format,
      hostile({ type: 'array', format, items: hostile(object(leaves)) }),
    ]),
  );

  for (const mode of ['form', 'view', 'code']) {
    it(`stay text in the ${mode} mode`, async () => {
      const person = await open(
        hostile(object({ ...leaves, ...lists })),
        { ...row, table: [row, {}], tabs: [row], cards: [row] },
        { attributes: `mode="${mode}"` },
      );
      person.element.setErrors([{ path: [MARKUP], message: MARKUP }]);
      for (const key of Object.keys(leaves)) await person.input([key]);
      await sleep(100);
      const attributes = person
        .all('*')
        .flatMap((element) => [...element.attributes].map(({ name, value }) => `${name}=${value}`));
      expect(
        attributes.filter((attribute) =>
          /^(on|src|formaction|autofocus)|^style=.*(fixed|9999)|^href=(?!http.*never.png$)|cc-number/.test(attribute),
        ),
      ).to.deep.equal([]);
      expect([person.all('img, script'), window.ran, touched]).to.deep.equal([[], undefined, []]);
      expect(performance.getEntriesByType('resource').filter(({ name }) => name.includes('never'))).to.deep.equal([]);
      expect(person.text).to.include('onerror=');
    });
  }

  it('may have links and light formatting in a description, and no more', async () => {
    const description =
      'If depth<limit see <a href="https://example.org/a?b=1&amp;c" onclick="x()">this</a>, [that](https://example.org/b), https://example.org/c. <b style="color:red">m<sup>2</sup></b> **x** <a href="java\tscript:x()">no</a> [no](data:text/html,x)';
    const [shown] = (await open(object({ a: { description } }), {})).all('[part="description"]');
    expect([...shown.querySelectorAll('a')].map(({ href, rel }) => [href, rel])).to.deep.equal(
      ['a?b=1&c', 'b', 'c'].map((path) => [`https://example.org/${path}`, 'noopener noreferrer']),
    );
    expect([shown.querySelector('b').outerHTML, shown.querySelector('strong').textContent]).to.deep.equal([
      '<b>m<sup>2</sup></b>',
      'x',
    ]);
    expect(shown.textContent).to.include('If depth<limit see this');
  });

  it('cannot call a global by a template', async () => {
    const schema = object({
      a: { type: 'string', template: 'probe' },
      b: { type: 'string', template: '{{a.constructor.name}}{{window}}.', watch: { a: 'a' } },
    });
    expect([(await open(schema, {})).element.value, touched]).to.deep.equal([{ a: 'probe', b: '.' }, []]);
  });

  it('do not freeze the tab with a huge minItems, or references that multiply', async () => {
    const list = await open(
      object({ rows: { type: 'array', minItems: 1e9, items: { type: 'string' } } }, { required: ['rows'] }),
    );
    expect([list.posted, await list.errorPaths()]).to.deep.equal(['{"rows":[]}', [['rows']]]);
    for (const more of [{}, { required: ['a', 'b', 'c'] }]) {
      const person = await open(multiplying(60, (next) => object({ a: next, b: next, c: next }, more)));
      await frames();
      expect(person.all('*').length).to.be.below(50_000);
      person.form.remove();
    }
    expect(
      (await open(multiplying(60, (next) => ({ allOf: [next, next] }))).catch((error) => error)).message,
    ).to.include('expand to more than');
  });

  it('do not freeze it with templates that double, or a slow pattern', async () => {
    const chain = Array.from({ length: 60 }, (_, index) => [
      `f${index + 1}`,
      { type: 'string', template: '{{p}}{{p}}', watch: { p: `f${index}` }, options: { hidden: true } },
    ]);
    const doubling = await open(object({ f0: { type: 'string' }, ...Object.fromEntries(chain) }), { f0: 'x' });
    expect(await doubling.messages()).to.deep.equal([
      'This field cannot be computed, because its text would be too long.',
    ]);
    expect(
      await (await open(object({ a: { pattern: '^(a+)+$' } }), { a: `${'a'.repeat(99)}!` })).errorPaths(),
    ).to.deep.equal([['a']]);
  });
});
