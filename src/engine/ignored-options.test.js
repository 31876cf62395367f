import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ignoredOptionWarnings } from './ignored-options.ts';

test('a warning names the option, and what to use instead', () => {
  const [warning, another] = ignoredOptionWarnings({ prompt_before_delete: true });
  assert.match(warning, /^The option "prompt_before_delete" is ignored\. .*Use undo/);
  assert.equal(another, undefined);
});

test('only the value that asks for something else is warned of', () => {
  const pairs = {
    ajax: [true, false],
    show_opt_in: [false, true],
    max_depth: [0, 2],
    theme: ['html', 'spectre'],
    iconlib: [null, 'spectre'],
    remove_empty_properties: [true, false],
  };
  for (const [name, [same, other]] of Object.entries(pairs)) {
    assert.deepEqual(ignoredOptionWarnings({ [name]: same }), [], name);
    assert.equal(ignoredOptionWarnings({ [name]: other }).length, 1, name);
  }
});
