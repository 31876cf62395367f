// types/elements.d.ts, from the manifest: what a template may set on each element, and the events it may listen to.
// The other files in types/ put that in each framework's terms.
const HEADER = '// Written by `npm run docs`, from custom-elements.json.';

const comment = (text) => `/** ${text.replaceAll('\n', ' ').replaceAll('*/', '*\\/')} */`;
const indent = (lines) => lines.map((line) => `  ${line}`);
const block = (head, lines) => [`${head} {`, ...indent(lines), '}'];
const optional = ({ name, description }, type) => [comment(description), `'${name}'?: ${type} | undefined;`];

/** Frameworks take a name such as `onValidate` for a listener, so a template cannot set that property. */
const looksLikeListener = (name) => /^on[A-Z]/.test(name);

function isSettable(member) {
  return member.kind === 'field' && !member.static && !member.readonly && !looksLikeListener(member.name);
}

/** Whether `value-src` stands for `valueSrc`, or `readonly` for `readOnly`. */
const standsFor = (attribute, property) => attribute.name.replaceAll('-', '') === property.name.toLowerCase();

function propLines(element, className) {
  const properties = element.members.filter(isSettable);
  const typeOfProperty = ({ name }) => `${className}['${name}']`;

  function typeOfAttribute(attribute) {
    const property = properties.find((candidate) => standsFor(attribute, candidate));
    const type = property ? typeOfProperty(property) : attribute.type.text;
    return attribute.type.text === 'number' ? `${type} | \`\${number}\`` : type;
  }

  const hasAttribute = (property) => element.attributes.some(({ name }) => name === property.name);
  return [
    ...element.attributes.flatMap((attribute) => optional(attribute, typeOfAttribute(attribute))),
    ...properties
      .filter((property) => !hasAttribute(property))
      .flatMap((property) => optional(property, typeOfProperty(property))),
  ];
}

function eventLines({ events }, namespace) {
  return events.flatMap(({ name, type, description }) => {
    const className = type.text === 'Event' ? 'Event' : `${namespace}.${type.text}`;
    return [comment(description), `'${name}': ${className};`];
  });
}

const namespaceOf = (element) => `${element.name}Module`;

function importLine({ path, declarations: [element] }) {
  return `import type * as ${namespaceOf(element)} from '../${path.replace('lib/', 'lib/types/')}';`;
}

function elementLines({ declarations: [element] }) {
  const namespace = namespaceOf(element);
  const className = `${namespace}.${element.name}`;
  return block(`'${element.tagName}':`, [
    `element: ${className};`,
    ...block('props:', propLines(element, className)),
    ...block('events:', eventLines(element, namespace)),
  ]);
}

export function elementTypes({ modules }) {
  const elements = block('export interface Elements', modules.flatMap(elementLines));
  return [HEADER, ...modules.map(importLine), '', ...elements, ''].join('\n');
}
