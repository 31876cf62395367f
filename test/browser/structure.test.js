import { expect } from 'chai';
import { click, object, open, type, urlOf } from '../support/harness.js';

const text = { type: 'string' };
const branch = (kind, properties) =>
  object(
    { kind: { const: kind }, name: text, ...properties },
    { title: kind, required: ['kind'], additionalProperties: false },
  );
const source = {
  oneOf: [
    branch('well', { depth: { type: 'number', default: 10 } }),
    branch('river', { width: { type: 'number', minimum: 0 } }),
  ],
};

describe('oneOf and anyOf', () => {
  it('starts a chosen branch with its defaults, keeps shared fields, and remembers the one that was left', async () => {
    const person = await open(object({ source }));
    expect(person.element.value).to.deep.equal({});
    const switcher = person.control('Kind of source');
    await person.pick(switcher, 'well');
    expect(person.element.value.source).to.deep.equal({ kind: 'well', depth: 10 });
    await person.enter(['source', 'name'], 'North');
    await person.enter(['source', 'depth'], '42');
    await person.pick(switcher, 'river');
    expect(person.element.value.source).to.deep.equal({ kind: 'river', name: 'North' });
    await person.pick(switcher, 'well');
    expect(person.element.value.source).to.deep.equal({ kind: 'well', name: 'North', depth: 42 });
    await person.pick(switcher, 'None');
    expect(person.element.value).to.deep.equal({});
  });

  it('reaches a field of a branch that is not chosen yet', async () => {
    const person = await open(object({ source }), {});
    await person.enter(['source', 'width'], '3');
    expect([person.element.value, await person.errorPaths()]).to.deep.equal([
      { source: { kind: 'river', width: 3 } },
      [],
    ]);
  });

  it('follows a field outside the branches that tells them apart', async () => {
    const branches = [
      object({ kind: { const: 'well' }, depth: text }),
      object({ kind: { const: 'river' }, width: text }),
    ];
    const person = await open(object({ kind: { enum: ['well', 'river'] } }, { oneOf: branches }), {
      kind: 'well',
      depth: '4',
    });
    await person.choose(['kind'], 'river');
    expect([person.element.value, Boolean(person.control('width'))]).to.deep.equal([{ kind: 'river' }, true]);
    await person.choose(['kind'], 'well');
    expect(person.element.value).to.deep.equal({ kind: 'well', depth: '4' });
  });

  it('stays on the branch that is typed in', async () => {
    const person = await open(
      object({
        v: {
          anyOf: [
            { title: 'Depth', type: 'number' },
            { title: 'Remark', type: 'string', minLength: 9 },
          ],
        },
      }),
      {},
    );
    const input = await person.input(['v']);
    await type('1e');
    expect([person.focused, await person.messages()]).to.deep.equal([input, ['Enter a number, such as 12 or 0.5.']]);
    await type('3');
    expect(person.element.value).to.deep.equal({ v: 1000 });
  });

  it('draws anyOf with null as one input, and titled constants as one list', async () => {
    const person = await open(
      object({
        n: { anyOf: [{ type: 'integer' }, { type: 'null' }] },
        unit: {
          oneOf: [
            { const: 'm', title: 'Metres' },
            { const: 'ft', title: 'Feet' },
          ],
        },
      }),
      { n: 1 },
    );
    expect(person.all('input, select')).to.have.length(2);
    await person.enter(['n'], '');
    await person.choose(['unit'], 'Feet');
    expect(person.element.value).to.deep.equal({ n: null, unit: 'ft' });
  });

  it('lets a field of several types, or of any, change its type', async () => {
    const person = await open(object({ v: { type: ['string', 'number', 'boolean'] }, any: {} }), { v: '12' });
    await person.pick(person.control('Kind of v'), 'Number');
    await person.pick(person.control('Kind of any'), 'List');
    expect(person.element.value).to.deep.equal({ v: 12, any: [] });
  });
});

describe('conditions', () => {
  const when = (key, properties) => ({
    if: { properties: { [key]: { const: 'yes' } }, required: [key] },
    then: { properties },
  });

  it('shows the fields of several at once, without moving the focus or the open tab', async () => {
    const row = object(
      { a: text, b: text },
      { allOf: [when('a', { forA: { ...text, propertyOrder: 1 } }), when('b', { forB: text })] },
    );
    const person = await open(object({ rows: { type: 'array', format: 'tabs', items: row } }), {
      rows: [{}, { b: 'yes', forB: 'kept' }],
    });
    await click(person.all('[role="tab"]')[1]);
    const input = await person.input(['rows', 1, 'a']);
    await type('yes');
    expect(person.all('label').map((label) => label.textContent)).to.deep.equal(['For A', 'A', 'B', 'For B']);
    expect([person.focused, person.all('[aria-selected="true"]')[0].textContent]).to.deep.equal([input, 'yes']);
    await person.enter(['rows', 1, 'b'], 'no');
    expect(person.element.value.rows[1]).to.deep.equal({ b: 'no', a: 'yes' });
    await person.enter(['rows', 1, 'b'], 'yes');
    expect(person.element.value.rows[1].forB).to.equal('kept');
  });

  for (const keyword of ['dependencies', 'dependentSchemas']) {
    it(`brings in a field by ${keyword}`, async () => {
      const person = await open(
        object(
          { pump: { ...text, title: 'Pump' } },
          { [keyword]: { pump: { properties: { rate: text }, required: ['rate'] } } },
        ),
        {},
      );
      expect(person.control('rate')).to.equal(undefined);
      await person.enter(['pump'], 'x');
      expect([Boolean(person.control('rate')), await person.messages()]).to.deep.equal([
        true,
        ['Fill in this field, because “Pump” is filled in.'],
      ]);
    });
  }
});

describe('$ref', () => {
  it('follows pointers, anchors and refs by name', async () => {
    const schema = object(
      { a: { $ref: '#/$defs/a~1b' }, b: { $ref: '#named' }, c: { $ref: 'units#/properties/m', title: 'Own title' } },
      { $defs: { 'a/b': { title: 'By pointer' }, x: { $anchor: 'named', title: 'By anchor' } } },
    );
    const person = await open(
      schema,
      { c: 'x' },
      { refs: { units: object({ m: { type: 'number', title: 'Metres' } }) } },
    );
    expect([person.all('label').map((label) => label.textContent), await person.errorPaths()]).to.deep.equal([
      ['By pointer', 'By anchor', 'Own title'],
      [['c']],
    ]);
  });

  it('draws a recursive schema a level at a time', async () => {
    const person = await open(object({ name: text, next: { $ref: '#' } }), {});
    expect(person.all('input')).to.have.length(1);
    await person.click('next');
    expect([person.all('input').length, person.posted]).to.deep.equal([2, '{}']);
  });

  for (const [version, depth] of [
    ['3.0.3', 'type: number\n          nullable: true'],
    ['3.1.0', "type: [number, 'null']"],
  ]) {
    it(`gives a form from an OpenAPI ${version} file in YAML`, async () => {
      const api = `openapi: ${version}\ncomponents:\n  schemas:\n    Code:\n      type: string\n      title: Site code\n    Site:\n      type: object\n      properties:\n        code:\n          $ref: '#/components/schemas/Code'\n        depth:\n          ${depth}\n`;
      const person = await open(
        undefined,
        { depth: 1 },
        { src: `${urlOf(api, 'text/yaml')}#/components/schemas/Site` },
      );
      await person.enter(['depth'], '');
      expect([Boolean(person.control('Site code')), person.element.value, await person.errorPaths()]).to.deep.equal([
        true,
        { depth: null },
        [],
      ]);
    });
  }
});

describe('options', () => {
  const list = { type: 'array', items: text };

  it('readOnly reaches children and buttons', async () => {
    const person = await open(
      object({ g: object({ a: text, e: { enum: [1] }, list }, { readOnly: true, additionalProperties: true }) }),
      { g: { list: ['x'], free: 1 } },
    );
    expect(person.all('button, input:not([readonly]), select:enabled')).to.deep.equal([]);
  });

  it('collapses, hides, explains and places fields as the schema says', async () => {
    const schema = object({
      a: {
        ...text,
        options: { grid_columns: 9, infoText: 'More words', inputAttributes: { placeholder: 'Type here' } },
      },
      b: { enum: [1, 2], options: { grid_columns: 3, enum_titles: ['One', 'Two'] } },
      secret: { ...text, options: { hidden: true } },
      also: { ...text, format: 'hidden' },
      g: object({ inner: text }, { options: { collapsed: true } }),
    });
    const person = await open(schema, { secret: 's', also: 'h' });
    const [a, b] = person.all('input, select');
    expect([person.all('input, select').length, a.placeholder, b.options[2].textContent]).to.deep.equal([
      2,
      'Type here',
      'Two',
    ]);
    expect(a.offsetWidth / b.offsetWidth).to.be.within(2.8, 3.5);
    expect(person.text).not.to.include('More words');
    await person.click('More about a');
    await person.click('g');
    expect([person.text.includes('More words'), Boolean(person.control('inner')), person.posted]).to.deep.equal([
      true,
      true,
      '{"secret":"s","also":"h"}',
    ]);
  });

  it('no_additional_properties and required_by_default report what they rule out', async () => {
    const person = await open(
      object({ a: text }),
      { old: 1 },
      { options: { no_additional_properties: true, required_by_default: true } },
    );
    expect([await person.errorPaths(), person.element.value]).to.deep.equal([[['a'], ['old']], { old: 1 }]);
  });

  it('display_required_only keeps empty optional fields behind a button', async () => {
    const person = await open(
      object({ a: text, b: text, c: text }, { required: ['a'] }),
      { c: 'x' },
      { options: { display_required_only: true } },
    );
    expect(person.all('label').map((label) => label.textContent)).to.deep.equal(['A', 'C']);
    await person.click('Show optional fields');
    expect(person.focused).to.equal(person.control('b'));
  });

  for (const [option, gone] of [
    ['disable_array_add', ['Copy row 1', 'Add row']],
    ['disable_array_delete', ['Clear List', 'Delete row 1']],
    ['disable_array_reorder', ['Drag row 1', 'Move row 1 up', 'Move row 1 down']],
    ['disable_properties', ['Rename k', 'Add field']],
    ['disable_collapse', ['Map']],
  ]) {
    it(`${option} takes away its buttons, and no others`, async () => {
      const schema = object({
        list,
        map: { type: 'object', additionalProperties: text, options: { collapsed: false } },
      });
      const buttons = async (options) =>
        (await open(schema, { list: ['x'], map: { k: 'v' } }, { options }))
          .all('button')
          .map((button) => button.ariaLabel ?? button.textContent);
      const left = await buttons({ [option]: true });
      expect((await buttons({})).filter((name) => !left.includes(name))).to.deep.equal(gone);
    });
  }

  it('draws Liform’s widgets', async () => {
    const choice = { type: 'string', enum: ['m', 'ft'], enum_titles: ['Metres', 'Feet'] };
    const schema = {
      title: null,
      properties: {
        secret: { type: 'string', widget: 'password', attr: [] },
        note: { type: 'string', widget: 'textarea', attr: { placeholder: 'optional' } },
        unit: { ...choice, widget: 'choice-expanded' },
        units: { type: 'array', items: choice, uniqueItems: true, widget: 'choice-multiple-expanded' },
        fixed: { type: 'string', disabled: true },
      },
      required: ['unit'],
    };
    const person = await open(schema, {});
    expect(person.all('input, textarea').map((input) => input.type)).to.deep.equal([
      'password',
      'textarea',
      'radio',
      'radio',
      'checkbox',
      'checkbox',
      'text',
    ]);
    expect([person.control('note').placeholder, person.control('fixed').readOnly]).to.deep.equal(['optional', true]);
    await click(person.control('Feet', '[type="radio"]'));
    await click(person.control('Metres', '[type="checkbox"]'));
    expect(person.element.value).to.deep.equal({ unit: 'ft', units: ['m'] });
  });
});
