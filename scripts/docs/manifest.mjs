// The custom elements manifest, from the comments in src/elements.
import { readdirSync, readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';

const FOLDER = 'src/elements';

/** Each element's tag, and the module of the package that exports its class. */
const MODULES = {
  'schema-form': 'lib/index.js',
  'schema-builder': 'lib/schema-builder.js',
  'schema-lint': 'lib/schema-lint.js',
  'schema-output': 'lib/schema-output.js',
};

function readClasses() {
  const paths = readdirSync(FOLDER, { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `${FOLDER}/${name}`)
    .sort();
  const sources = paths.map((path) =>
    ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.ES2022, true),
  );
  return create({ modules: sources })
    .modules.flatMap(({ declarations }) => declarations)
    .filter(({ kind }) => kind === 'class' || kind === 'mixin');
}

/** A class after its base classes and mixins, so that its own members override theirs. */
function withAncestors(declaration, classes) {
  const references = [declaration.superclass, ...(declaration.mixins ?? [])];
  const parents = references.flatMap((reference) => classes.filter(({ name }) => name === reference?.name));
  return [...parents.flatMap((parent) => withAncestors(parent, classes)), declaration];
}

function isPublic({ name, description, privacy = 'public' }) {
  return Boolean(description) && privacy === 'public' && !name.startsWith('#');
}

const publicEntries = (entries = []) =>
  entries.filter(isPublic).map((entry) => ({ ...entry, inheritedFrom: undefined }));

function describeElement(tagName, classes) {
  const element = classes.find((declaration) => declaration.tagName === tagName);
  if (!element) throw new Error(`No class in ${FOLDER} has "@tagname ${tagName}".`);

  const members = withAncestors(element, classes).flatMap((declaration) => publicEntries(declaration.members));
  const membersByName = new Map(members.map((member) => [member.name, member]));
  return {
    kind: 'class',
    customElement: true,
    name: element.name,
    tagName,
    description: element.description,
    attributes: publicEntries(element.attributes),
    members: [...membersByName.values()],
    events: publicEntries(element.events),
    cssParts: element.cssParts,
    cssProperties: element.cssProperties,
  };
}

function describeModule(path, element) {
  const reference = { name: element.name, module: path };
  return {
    kind: 'javascript-module',
    path,
    declarations: [element],
    exports: [
      { kind: 'js', name: element.name, declaration: reference },
      { kind: 'custom-element-definition', name: element.tagName, declaration: reference },
    ],
  };
}

export function createManifest() {
  const classes = readClasses();
  const modules = Object.entries(MODULES).map(([tagName, path]) =>
    describeModule(path, describeElement(tagName, classes)),
  );
  return { schemaVersion: '1.0.0', modules };
}
