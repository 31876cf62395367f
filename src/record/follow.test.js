import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { checkbox, edit, group, number, text, when } from '../../test/support/editor.js';
import { addRowsUpTo, copyRow, moveRow } from './row-operations.ts';

const port = (preset) => group({ port: { ...number, default: preset } });
const server = group({ kind: { enum: ['a', 'b', 'c'], default: 'a' } }, [], {
  allOf: [when('kind', 'a', port(80)), when('kind', 'b', port(443))],
});

describe('when a condition changes', () => {
  it('a supplied value follows it, there and back, and through a state that has no such field', async () => {
    const editor = await edit(server);
    assert.deepEqual(editor.enter('/kind', 'b').value, { kind: 'b', port: 443 });
    assert.deepEqual(editor.enter('/kind', 'c').value, { kind: 'c' });
    assert.deepEqual(editor.enter('/kind', 'a').value, { kind: 'a', port: 80 });
  });

  for (const typed of [8080, 80]) {
    it(`a typed ${typed} stays, and returns after it was hidden`, async () => {
      const editor = (await edit(server)).enter('/port', typed);
      assert.deepEqual(editor.enter('/kind', 'b').value, { kind: 'b', port: typed });
      assert.deepEqual(editor.enter('/kind', 'c').value, { kind: 'c' });
      assert.deepEqual(editor.enter('/kind', 'b').value, { kind: 'b', port: typed });
    });
  }

  it('a stored value follows only if it is the old default', async () => {
    assert.equal((await edit(server, { kind: 'a', port: 80 })).enter('/kind', 'b').value.port, 443);
    assert.equal((await edit(server, { kind: 'a', port: 81 })).enter('/kind', 'b').value.port, 81);
    assert.equal((await edit(server, { kind: 'a', port: 80 })).enter('/kind', 'c').enter('/kind', 'b').value.port, 443);
  });

  it('a field that the person emptied stays empty', async () => {
    assert.deepEqual((await edit(server)).empty('/port').enter('/kind', 'b').value, { kind: 'b' });
  });

  it('a field that was there all along takes no default that it had before', async () => {
    const schema = group({ kind: text, n: { default: 1 } }, [], when('kind', 'b', group({ n: { maximum: 5 } }, ['n'])));
    assert.deepEqual((await edit(schema, {})).enter('/kind', 'b').value, { kind: 'b' });
    assert.deepEqual((await edit(schema, { n: 1 })).enter('/kind', 'b').value, { n: 1, kind: 'b' });
  });

  it('a field that becomes required gets its empty start, and loses it again', async () => {
    const fields = { kind: text, on: checkbox, list: { type: 'array' }, unit: { const: 'm' } };
    const editor = await edit(group(fields, [], when('kind', 'b', { required: ['on', 'list', 'unit'] })), {});
    assert.deepEqual(editor.enter('/kind', 'b').value, { kind: 'b', on: false, list: [], unit: 'm' });
    assert.deepEqual(editor.enter('/kind', 'a').value, { kind: 'a' });
  });

  it('defaults set each other off in a chain', async () => {
    const allOf = [when('a', 1, group({ b: { default: 2 } })), when('b', 2, group({ c: { default: 3 } }))];
    const editor = await edit(group({ a: number }, [], { allOf }), {});
    assert.deepEqual(editor.enter('/a', 1).value, { a: 1, b: 2, c: 3 });
    assert.deepEqual(editor.empty('/a').value, {});
  });

  it('values inside a group follow a condition above it', async () => {
    const inner = (preset) => group({ inner: port(preset) });
    const allOf = [when('kind', 'a', inner(80)), when('kind', 'b', inner(443))];
    const editor = await edit(group({ kind: { default: 'a' }, inner: group({ name: text }) }, [], { allOf }));
    assert.deepEqual(editor.enter('/inner/name', 'x').enter('/kind', 'b').value, {
      kind: 'b',
      inner: { port: 443, name: 'x' },
    });
  });

  it('a read-only fixed value takes the place of a typed one, which returns with its field', async () => {
    const schema = group(
      { kind: text, unit: text },
      [],
      when('kind', 'si', group({ unit: { const: 'm', readOnly: true } }, ['unit'])),
    );
    const editor = (await edit(schema, {})).enter('/unit', 'ft');
    assert.equal(editor.enter('/kind', 'si').value.unit, 'm');
    assert.equal(editor.enter('/kind', 'other').value.unit, 'ft');
  });

  it('a field that options.dependencies reveals takes its default, in each row', async () => {
    const row = group({ n: { default: 5, options: { dependencies: { 'root.on': true } } } });
    const editor = await edit(group({ on: checkbox, rows: { type: 'array', items: row } }), { rows: [{}, {}] });
    assert.deepEqual(editor.enter('/on', true).value.rows, [{ n: 5 }, { n: 5 }]);
    assert.deepEqual(editor.enter('/rows/1/n', 6).enter('/on', false).value.rows, [{}, {}]);
    assert.deepEqual(editor.enter('/on', true).value.rows, [{ n: 5 }, { n: 6 }]);
  });
});

describe('which values were supplied', () => {
  it('is kept through undo and redo', async () => {
    const editor = (await edit(server)).enter('/port', 8080);
    editor.store.undo();
    assert.deepEqual(editor.store.supplied, ['/kind', '/port']);
    editor.store.redo();
    assert.deepEqual(editor.store.supplied, ['/kind']);
  });

  it('follows rows that are moved and copied', async () => {
    const editor = (await edit({ type: 'array', items: server }, [])).apply('', addRowsUpTo(1)).enter('/0/port', 80);
    editor.apply('', moveRow(0, 1)).apply('', copyRow(0));
    for (const index of [0, 1, 2]) editor.enter(`/${index}/kind`, 'b');
    assert.deepEqual(
      editor.value.map((row) => row.port),
      [443, 443, 80],
    );
  });

  it('is kept for what an edit of the text leaves as it was', async () => {
    const editor = await edit(server);
    editor.store.replace({ value: { kind: 'a', port: 80, note: 'x' } });
    assert.equal(editor.enter('/kind', 'b').value.port, 443);
  });

  it('makes a default that is typed in the text the person’s', async () => {
    const editor = await edit(server, { kind: 'a' });
    editor.store.replace({ value: { kind: 'a', port: 80 } });
    assert.equal(editor.enter('/kind', 'b').value.port, 80);
  });

  for (const [supplied, expected] of [
    [['/kind', '/port'], 443],
    [['/kind'], 80],
  ]) {
    it(`can be given with a stored draft: ${supplied}`, async () => {
      const editor = await edit(server);
      editor.store.replace({ value: { kind: 'a', port: 80 } }, false, supplied);
      assert.deepEqual(editor.store.supplied.toSorted(), supplied);
      assert.equal(editor.enter('/kind', 'b').value.port, expected);
    });
  }

  it('counts a default list as the person’s once they edit a row of it', async () => {
    const tags = (preset) => group({ tags: { type: 'array', items: text, default: preset } });
    const schema = group({ kind: { default: 'a' } }, [], {
      allOf: [when('kind', 'a', tags(['x'])), when('kind', 'b', tags(['y']))],
    });
    assert.deepEqual((await edit(schema)).enter('/kind', 'b').value.tags, ['y']);
    assert.deepEqual((await edit(schema)).enter('/tags/0', 'z').enter('/kind', 'b').value.tags, ['z']);
  });
});

describe('when a condition changes the schema of a field that stays', () => {
  const switching = (inA, inB) =>
    group({ kind: { enum: ['a', 'b'], default: 'a' } }, [], {
      allOf: [when('kind', 'a', group({ x: inA })), when('kind', 'b', group({ x: inB }))],
    });
  const inB = async (schema, x) => (await edit(schema, x && { kind: 'a', x })).enter('/kind', 'b').value.x;

  it('the person’s value stays, unless the field is both read-only and fixed', async () => {
    assert.equal(await inB(switching(text, { const: 'fixed' }), 'own'), 'own');
    assert.equal(await inB(switching({ default: 'old' }, { readOnly: true }), 'own'), 'own');
    assert.equal(await inB(switching(text, { default: 'fixed', readOnly: true }), 'own'), 'fixed');
  });

  it('an optional fixed value takes the place of another', async () => {
    assert.equal(await inB(switching({ const: 'old' }, { const: 'new' }), 'old'), 'new');
  });

  it('the rows of a list follow it', async () => {
    const schema = switching({ type: 'array', items: port(80) }, { type: 'array', items: port(443) });
    assert.deepEqual(await inB(schema, [{ port: 80 }, { port: 81 }]), [{ port: 443 }, { port: 81 }]);
  });

  it('a supplied value that has no start any more is taken back', async () => {
    const schema = switching({ type: 'array' }, text);
    assert.deepEqual((await edit({ ...schema, required: ['x'] })).enter('/kind', 'b').value, { kind: 'b' });
  });

  it('a supplied uuid stays the same', async () => {
    const uuid = { ...text, format: 'uuid', readOnly: true };
    const editor = await edit(switching(uuid, { ...uuid, title: 'Other' }));
    const { x } = editor.value;
    assert.match(x, /^[\da-f-]{36}$/);
    assert.equal(editor.enter('/kind', 'b').value.x, x);
  });

  it('a supplied value that the field comes to reject is taken back', async () => {
    const schema = group(
      { kind: text, x: { ...number, default: 1 } },
      [],
      when('kind', 'b', group({ x: { minimum: 5 } })),
    );
    assert.deepEqual((await edit(schema)).enter('/kind', 'b').value, { kind: 'b' });
  });
});

describe('a default row that is typed in the text', () => {
  it('is the person’s', async () => {
    const editor = await edit({ type: 'array', items: server }, []);
    editor.store.replace({ value: [{ kind: 'a', port: 80 }] });
    assert.deepEqual(editor.enter('/0/kind', 'b').value, [{ kind: 'b', port: 80 }]);
  });
});

it('a computed value is brought up to date when its group is shown again', async () => {
  const inner = group({ label: { ...text, template: 'new' } });
  const schema = group({ on: checkbox, g: group({ inner }, [], { options: { dependencies: { on: true } } }) });
  const editor = await edit(schema, { on: false, g: { inner: { label: 'old' } } });
  assert.equal(editor.value.g.inner.label, 'old');
  assert.equal(editor.enter('/on', true).value.g.inner.label, 'new');
});

it('does not take the fields of a branch that is left for an answer inside the next', async () => {
  const fixing = (key, value, more) => ({ properties: { [key]: { const: value }, ...more }, required: [key] });
  const oneOf = [
    fixing('type', 'given', { value: { type: 'string' } }),
    {
      ...fixing('type', 'made'),
      oneOf: [fixing('maker', 'clock'), fixing('maker', 'dice', { unit: { maxLength: 9 } })],
    },
  ];
  const editor = await edit(
    { properties: { type: { enum: ['given', 'made'] }, unit: { type: 'string' } }, oneOf },
    { type: 'given', value: 'x', unit: 'm' },
  );
  assert.deepEqual(editor.enter('/type', 'made').value, { type: 'made', unit: 'm' });
});
