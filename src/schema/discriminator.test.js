import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { prepare } from '../../test/support/unit.js';
import { loadSchema } from './load.ts';

const FORM = { lenient: true, discriminators: true };
const ref = (name) => ({ $ref: `#/$defs/${name}` });
const group = (properties) => ({ type: 'object', properties });
const child = (parent, field, rest) => ({ allOf: [ref(parent), group({ [field]: { type: 'number' } })], ...rest });
const text = { type: 'string' };
const Well = group({ kind: text, depth: { type: 'number' } });
const Weir = group({ kind: text, width: { type: 'number' } });
const by = (mapping) => ({ propertyName: 'kind', mapping });

/** For each branch of the root's union, which of these values of `kind` it takes. */
async function kindsByBranch(schema, kinds) {
  const { tree, evaluator } = await prepare(schema, FORM);
  const [union, ...others] = tree.root.nodes[0].conjuncts.flatMap((part) => part.unions ?? []);
  assert.deepEqual(others, []);
  return union.branches.map((branch) => kinds.filter((kind) => evaluator.fits(branch, { kind })));
}

async function verdicts(schema, values, options = FORM) {
  const { tree, warnings } = await prepare(schema, options);
  assert.deepEqual(warnings, []);
  return values.map((value) => tree.root.fits(value));
}

describe('a discriminator', () => {
  const sites = (discriminator, $defs = { Well, Weir }) => ({
    oneOf: [ref('Well'), ref('Weir')],
    discriminator,
    $defs,
  });
  const KINDS = ['Well', 'Weir', 'well', 'weir', 'bore'];
  const shared = group({ kind: { enum: ['well', 'weir'] } });

  for (const [what, schema, expected] of [
    ['references', sites(by({ well: '#/$defs/Well', weir: '#/$defs/Weir' })), [['well'], ['weir']]],
    ['bare names', sites(by({ well: 'Well', weir: 'Weir' })), [['well'], ['weir']]],
    ['no mapping', sites(by()), [['Well'], ['Weir']]],
    ['Swagger’s bare key', sites('kind'), [['Well'], ['Weir']]],
    [
      'two names for one branch, and none for the other',
      sites(by({ well: 'Well', bore: 'Well' })),
      [['well'], ['bore'], ['Weir']],
    ],
    ['a branch’s own constant', sites(by(), { Well: group({ kind: { const: 'bore' } }), Weir }), [['bore'], ['Weir']]],
    ['one list of names that all the branches have', sites(by(), { Well: shared, Weir: shared }), [['well'], ['weir']]],
    [
      'a union behind a reference',
      { ...ref('Site'), discriminator: by(), $defs: { Site: { anyOf: [ref('Well'), ref('Weir')] }, Well, Weir } },
      [['Well'], ['Weir']],
    ],
    [
      'a union within a branch',
      {
        oneOf: [{ oneOf: [ref('Well'), ref('Weir')], discriminator: by() }, ref('bore')],
        discriminator: by(),
        $defs: { Well, Weir, bore: Well },
      },
      [['Well', 'Weir'], ['bore']],
    ],
    [
      'the branches’ common parent',
      sites(undefined, {
        Site: { ...group({}), discriminator: by() },
        Well: child('Site', 'depth'),
        Weir: child('Site', 'width'),
      }),
      [['Well'], ['Weir']],
    ],
  ]) {
    it(`names the branches, given ${what}`, async () => assert.deepEqual(await kindsByBranch(schema, KINDS), expected));
  }

  it('takes names as numbers where the key is one', async () => {
    const numbered = group({ kind: { type: 'integer' } });
    const schema = sites(by({ 1: 'Well', 2: 'Weir' }), { Well: numbered, Weir: numbered });
    assert.deepEqual(await kindsByBranch(schema, [1, 2, '1']), [[1], [2]]);
  });

  it('requires the key, validates the named branch alone, and leaves null as it is', async () => {
    const schema = sites(by());
    schema.oneOf.push({ type: 'null' });
    const values = [{ kind: 'Weir', depth: 'deep' }, { kind: 'Weir', width: 'wide' }, { width: 'wide' }, null];
    assert.deepEqual(await verdicts(schema, values), [true, false, false, true]);
  });

  it('is only a note outside the form', async () =>
    assert.deepEqual(await verdicts(sites(by()), [{ kind: 'Weir' }, { width: 'wide' }], { lenient: true }), [
      false,
      true,
    ]));

  it('warns of a name that leads nowhere, and of a missing key', async () => {
    assert.match(
      (await loadSchema(sites(by({ dam: 'Dam' })), FORM)).warnings.join(),
      /"Dam" at # .* no schema for "dam"/,
    );
    assert.match((await loadSchema(sites({}), FORM)).warnings.join(), /no "propertyName"/);
  });
});

describe('a parent that its children extend', () => {
  const children = {
    Well: child('Site', 'depth', { required: ['depth'] }),
    Weir: child('Site', 'width', { required: ['width'] }),
  };
  const fields = group({ kind: text, name: text });

  it('loads from the parent and from a child, in the form and outside it', async () => {
    const $defs = { Site: { ...fields, oneOf: [ref('Well'), ref('Weir')], discriminator: by() }, ...children };
    const values = [
      { kind: 'Well', depth: 1 },
      { kind: 'Weir', width: 1 },
      { kind: 'Well', depth: 1, name: 5 },
    ];
    for (const options of [FORM, { lenient: true }]) {
      assert.deepEqual(await verdicts({ ...ref('Site'), $defs }, values, options), [true, true, false]);
      assert.deepEqual(await verdicts({ ...ref('Well'), $defs }, values, options), [true, false, false]);
    }
  });

  it('may have its union in an allOf, and grandchildren', async () => {
    const $defs = {
      Site: { allOf: [fields, { oneOf: [ref('Well'), ref('Weir')], discriminator: by() }] },
      ...children,
      Well: { ...children.Well, oneOf: [ref('Bore'), ref('Dug')], discriminator: by() },
      Bore: child('Well', 'bit'),
      Dug: child('Well', 'spade'),
    };
    const kinds = ['Bore', 'Dug', 'Weir'].map((kind) => ({ kind, depth: 1, bit: 'x' }));
    assert.deepEqual(await verdicts({ ...ref('Site'), $defs }, kinds), [false, true, false]);
  });

  it('offers its mapped children, and itself, where it has no union', async () => {
    const Site = { ...fields, discriminator: by({ well: 'Well', weir: '#/$defs/Weir', site: 'Site' }) };
    const $defs = { Site, Well: child('Site', 'depth'), Weir: child('Site', 'width'), Dam: child('Site', 'height') };
    const kinds = ['well', 'weir', 'site', 'dam'];
    assert.deepEqual(await kindsByBranch({ ...ref('Site'), $defs }, kinds), [['well'], ['weir'], ['site']]);
    for (const name of ['Well', 'Dam']) {
      const { root } = await loadSchema({ ...ref(name), $defs }, FORM);
      assert.deepEqual(
        root.conjuncts.flatMap((part) => part.unions ?? []),
        [],
      );
    }
  });
});
