import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseAst } from 'rollup/parseAst';
import { editModule } from '../../scripts/trim/edit-module.mjs';

const edited = (code, edits) => editModule(code, parseAst(code), edits).code;

test('members of classes and objects are removed, but not the names in a pattern', () => {
  const code = 'class A {a() {}b() {}} const {a} = {a: 1,b: 2};';
  assert.equal(edited(code, { remove: ['a'] }), 'class A {b() {}} const {a} = {b: 2};');
});

test('an expression is replaced where it is read, and a name only in a condition', () => {
  const code = 'const on = 1; o.x = on; if (on) f(o.x, o.xy);';
  assert.equal(edited(code, { replace: { on: false, 'o.x': 0 } }), 'const on = 1; o.x = on; if (false) f(0, o.xy);');
});

test('a trim that no longer matches its library is an error that names what is missing', () => {
  const edits = { remove: ['a', 'gone'], replace: { 'f()': 0 } };
  assert.throws(() => edited('class A { a() {} }', edits), { message: 'Not found: gone, f()' });
});
