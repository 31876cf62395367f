// Most of json-editor's methods are only ever called by a page's custom editors, whose own code loads on demand. The
// classes keep all their methods, and the bodies of those go to the deferred half.
import MagicString from 'magic-string';

const EDITOR_METHODS = ['build', 'destroy', 'register', 'unregister'];

/** For each module, the methods that a plain form calls. */
const EARLY_METHODS = {
  'core.js': ['createEditor', 'getEditorClass', 'notifyWatchers', 'registerEditor', 'trigger'],
  'editor.js': [
    ...EDITOR_METHODS,
    ...['notify', 'onChange', 'registerDependencies', 'setContainer', 'setContainerAttributes', 'setInputAttributes'],
  ],
  'editors/checkbox.js': EDITOR_METHODS,
  'editors/integer.js': [],
  'editors/number.js': [],
  'editors/select.js': EDITOR_METHODS,
  'editors/string.js': [...EDITOR_METHODS, 'refreshValue'],
  'theme.js': ['getFormInputDescription'],
};

/** A shorter method takes less room than a call of it would. */
const SHORTEST_DEFERRED = 120;

const LIBRARY_MODULE = /json-editor[\\/]src[\\/](.+)$/;

/** The module with those bodies in an object of their own, and that object's name. Nothing for another module. */
export function deferMethods(code, id, parse) {
  const early = EARLY_METHODS[LIBRARY_MODULE.exec(id)?.[1].replaceAll('\\', '/')];
  if (!early) return undefined;
  const { declaration: stock } = parse(code).body.find(({ declaration }) => declaration?.type === 'ClassDeclaration');
  const isDeferred = ({ kind, key, start, end }) =>
    kind === 'method' && !early.includes(key.name) && end - start >= SHORTEST_DEFERRED;
  const name = `${stock.id.name}Bodies`;
  const output = new MagicString(code);
  let bodies = '';
  for (const method of stock.body.body.filter(isDeferred)) {
    bodies += `${code.slice(method.start, method.end)}\n`;
    output.update(
      method.value.start,
      method.value.end,
      `(...args) { return ${name}.${method.key.name}.apply(this, args); }`,
    );
  }
  // With the same parent, `super` means in a body what it did.
  const heritage = stock.superClass ? `extends ${stock.superClass.name}` : '';
  output.append(`\nconst ${name} = class ${heritage} {\n${bodies}}.prototype;`);
  return { name, code: output.toString(), map: output.generateMap({ hires: true }) };
}
