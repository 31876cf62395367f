// Compiles templates against the installed package: right uses must pass, and each mistake must be reported.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { hostProject, run, tool } from './host-project.js';

const COMPILER_OPTIONS = {
  strict: true,
  exactOptionalPropertyTypes: true,
  module: 'esnext',
  moduleResolution: 'bundler',
  target: 'es2022',
  types: [],
  noEmit: true,
};

const JSX_USES = [
  '<schema-form schema={{ type: "object" }} value={{ a: 1 }} mode="code" toolbar debounce={0} id="run" key="a" />',
  '<schema-form src="a.json" value-src="b.json" error-table="never" readonly debounce="200" name={undefined} />',
  '<schema-form valueSrc="b.json" readOnly options={{ disable_collapse: true }} ref={(form) => form?.undo()} />',
  '<schema-form onInput={(event) => event.target.value.title} onChange={(event) => event.currentTarget.toText()} />',
  '<schema-form onschema-form-validate={(event) => event.errors[0]?.path.length ?? event.target.dirty} />',
  '<schema-form onFocus={(event) => event.currentTarget.dirty}><script type="application/json" /></schema-form>',
  '<schema-lint profile="general" required onInput={(event) => event.target.value.trim()} />',
  '<schema-lint onschema-lint-result={({ findings }) => findings[0]?.line} />',
  '<schema-output for="run" src="a.hbs" templates={{ "a.hbs": "text" }} />',
];

const JSX_MISTAKES = [
  '<schema-form shema={{}} />',
  '<schema-form mode="cod" />',
  '<schema-form error-table="sometimes" />',
  '<schema-form debounce="soon" />',
  '<schema-form dirty />',
  '<schema-form onValidate={() => []} />',
  '<schema-form onInput={(event) => event.target.valeu} />',
  '<schema-form onschema-form-validate={(event) => event.erors} />',
  '<schema-lint profile="hydro" />',
  '<schema-lint onInput={(event) => event.target.value.toFixed()} />',
  '<schema-output templates="a.hbs" />',
  '<schema-from />',
];

const VUE_USES = [
  '<schema-form :schema="{ type: `object` }" :value="{ a: 1 }" mode="code" toolbar :debounce="0" id="run" class="a" />',
  '<schema-form src="a.json" value-src="b.json" error-table="never" readonly debounce="200" key="a" ref="form" />',
  '<schema-form :options="{ disable_collapse: true }" @input="String($event.target.value.title)" />',
  '<schema-form @schema-form-validate="(event) => event.errors[0]?.path.length ?? event.target.dirty" />',
  '<schema-lint profile="general" required @change="String($event.target.value.trim())" />',
  '<schema-lint @schema-lint-result="({ findings }) => findings[0]?.line" />',
  '<schema-output for="run" src="a.hbs" :templates="{ a: `text` }" />',
];

const VUE_MISTAKES = [
  '<schema-form :shema="{}" />',
  '<schema-form mode="cod" />',
  '<schema-form error-table="sometimes" />',
  '<schema-form value-scr="b.json" />',
  '<schema-form @input="String($event.target.valeu)" />',
  '<schema-form @schema-form-validate="String($event.erors)" />',
  '<schema-form @schema-form-redy="() => {}" />',
  '<schema-lint profile="hydro" />',
  '<schema-lint @input="String($event.target.value.toFixed())" />',
  '<schema-output templates="a.hbs" />',
  '<schema-from />',
];

// The compiler itself fails on an expected error that does not come.
const TSX = [...JSX_USES, ...JSX_MISTAKES.map((use) => `// @ts-expect-error\n${use}`)].join(';\n');
const VUE_TEMPLATE = [...VUE_USES, ...VUE_MISTAKES.map((use) => `<!-- @vue-expect-error -->\n${use}`)].join('\n');

const JSX_FRAMEWORKS = {
  react: { '@types/react': '19.3.4' },
  preact: { preact: '11.3.0' },
};

for (const [framework, dependencies] of Object.entries(JSX_FRAMEWORKS)) {
  test(`${framework}'s TSX knows the elements' props and events`, (t) => {
    const files = {
      'app.tsx': `import 'schema-form/types/${framework}';\n${TSX}`,
      'tsconfig.json': { compilerOptions: { ...COMPILER_OPTIONS, jsx: 'react-jsx', jsxImportSource: framework } },
      'load.js': `import 'schema-form/types/${framework}';`,
    };
    const folder = hostProject(t, { files, dependencies });
    assert.equal(run(folder, tool('tsc')), '');
    assert.equal(run(folder, process.execPath, 'load.js'), '');
  });
}

test("Vue's templates know the elements' props and events", (t) => {
  const script = `<script setup lang="ts">import 'schema-form/types/vue';</script>`;
  const files = {
    'App.vue': `${script}\n<template>\n${VUE_TEMPLATE}\n</template>`,
    'tsconfig.json': {
      compilerOptions: { ...COMPILER_OPTIONS, jsx: 'preserve' },
      vueCompilerOptions: { strictTemplates: true },
      files: ['App.vue'],
    },
  };
  const folder = hostProject(t, { files, dependencies: { vue: '3.5.48', 'vue-tsc': '3.4.3', typescript: '5.9.3' } });
  assert.equal(run(folder, tool('vue-tsc', folder)), '');
});
