// docs/api.md, from the manifest.
const INTRODUCTION =
  '# Elements\n\nThis page is written by `npm run docs`, from `custom-elements.json`. All events bubble and are composed. The custom\nproperties of `<schema-form>` hold for all three elements.\n';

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

const memberName = (member) => (member.static ? `static ${member.name}` : member.name);

function parameterName({ name, optional, default: preset }) {
  const shownName = name.startsWith('{') ? '{…}' : name;
  return optional || preset ? `${shownName}?` : shownName;
}

const signature = (method) => `${memberName(method)}(${(method.parameters ?? []).map(parameterName).join(', ')})`;

function section({ tagName, description, attributes, members, events, cssParts, cssProperties }) {
  const ofKind = (kind) =>
    members.filter((member) => member.kind === kind).sort((a, b) => a.name.localeCompare(b.name, 'en'));
  return [
    `\n## \`<${tagName}>\`\n\n${description}\n`,
    table('Attributes', attributes),
    table('Properties', ofKind('field'), memberName, ({ type }) => type?.text),
    table('Methods', ofKind('method'), signature),
    table('Events', events),
    table('Parts', cssParts),
    table('Custom properties', cssProperties),
  ].join('');
}

export function apiPage(manifest) {
  return INTRODUCTION + manifest.modules.map(({ declarations }) => section(declarations[0])).join('');
}
