// Writes custom-elements.json from the elements' comments, and docs/api.md from that. With --check it only compares.
import { readFileSync, writeFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';

const ELEMENTS = {
  'src/elements/schema-form/element.ts': 'lib/index.js',
  'src/elements/schema-lint/element.ts': 'lib/schema-lint.js',
  'src/elements/schema-output/element.ts': 'lib/schema-output.js',
};
const BASES = [
  'src/elements/shared/base-element.ts',
  'src/elements/shared/form-control.ts',
  'src/elements/schema-form/attributes.ts',
];

function analyze() {
  const sources = [...BASES, ...Object.keys(ELEMENTS)].map((path) =>
    ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.ES2022, true),
  );
  const { modules } = create({ modules: sources });
  const classes = new Map(
    modules.flatMap(({ declarations }) => declarations).map((declaration) => [declaration.name, declaration]),
  );
  const lineage = (declaration) =>
    declaration ? [...lineage(classes.get(declaration.superclass?.name)), declaration] : [];
  const described = (entries = []) =>
    entries
      .filter(({ name, description }) => description && !name.startsWith('#'))
      .map((entry) => ({ ...entry, inheritedFrom: undefined }));

  const moduleOf = ([source, path]) => {
    const element = modules.find((module) => module.path === source).declarations.find(({ tagName }) => tagName);
    const members = new Map(
      lineage(element)
        .flatMap((declaration) => described(declaration.members))
        .map((member) => [member.name, member]),
    );
    const { name, tagName, description, cssParts, cssProperties } = element;
    const declaration = {
      kind: 'class',
      customElement: true,
      name,
      tagName,
      description,
      attributes: described(element.attributes),
      members: [...members.values()],
      events: described(element.events),
      cssParts,
      cssProperties,
    };
    const reference = { name, module: path };
    return {
      kind: 'javascript-module',
      path,
      declarations: [declaration],
      exports: [
        { kind: 'js', name, declaration: reference },
        { kind: 'custom-element-definition', name: tagName, declaration: reference },
      ],
    };
  };
  return { schemaVersion: '1.0.0', modules: Object.entries(ELEMENTS).map(moduleOf) };
}

const code = (text) => (text ? `\`${text.replaceAll('|', '\\|')}\`` : '');

function table(title, entries = [], nameOf = ({ name }) => name, typeOf) {
  if (!entries.length) return '';
  const rows = entries.map((entry) => [
    code(nameOf(entry)),
    ...(typeOf ? [code(typeOf(entry))] : []),
    entry.description.replaceAll('\n', ' '),
  ]);
  const head = ['Name', ...(typeOf ? ['Type'] : []), 'Meaning'];
  return `\n### ${title}\n\n${[head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |\n`).join('')}`;
}

function section({ tagName, description, attributes, members, events, cssParts, cssProperties }) {
  const prefixed = (member) => (member.static ? `static ${member.name}` : member.name);
  const ofKind = (kind) =>
    members.filter((member) => member.kind === kind).sort((a, b) => a.name.localeCompare(b.name, 'en'));
  return [
    `\n## \`<${tagName}>\`\n\n${description}\n`,
    table('Attributes', attributes),
    table('Properties', ofKind('field'), prefixed, ({ type }) => type?.text),
    table(
      'Methods',
      ofKind('method'),
      (method) =>
        `${prefixed(method)}(${(method.parameters ?? []).map(({ name, optional, default: preset }) => (name.startsWith('{') ? '{…}' : name) + (optional || preset ? '?' : '')).join(', ')})`,
    ),
    table('Events', events),
    table('Parts', cssParts),
    table('Custom properties', cssProperties),
  ].join('');
}

const manifest = analyze();
const INTRODUCTION =
  '# Elements\n\nThis page is written by `npm run docs`, from `custom-elements.json`. All events bubble and are composed. The custom\nproperties of `<schema-form>` hold for all three elements.\n';
const outputs = {
  'custom-elements.json': `${JSON.stringify(manifest, null, 2)}\n`,
  'docs/api.md': INTRODUCTION + manifest.modules.map(({ declarations }) => section(declarations[0])).join(''),
};

for (const [file, text] of Object.entries(outputs)) {
  if (!process.argv.includes('--check')) writeFileSync(file, text);
  else if (readFileSync(file, 'utf8') !== text) throw new Error(`${file} is out of date. Run: npm run docs`);
}
