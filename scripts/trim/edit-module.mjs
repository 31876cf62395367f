import { walk } from 'estree-walker';
import MagicString from 'magic-string';

const MEMBERS = new Set(['MethodDefinition', 'Property']);
const CONDITIONS = new Set(['LogicalExpression', 'UnaryExpression']);

/** The name of a member of a class or of an object literal. */
function memberName(node, parent) {
  const isMember = MEMBERS.has(node.type) && !node.computed && parent.type !== 'ObjectPattern';
  return isMember ? (node.key.name ?? node.key.value) : undefined;
}

/** Whether a node is an expression that is read. A bare name counts only in a condition, where it declares nothing. */
function isRead(node, parent, key) {
  if (node.type === 'Identifier') return key === 'test' || CONDITIONS.has(parent.type);
  const isAssigned = parent?.type === 'AssignmentExpression' && key === 'left';
  return node.type.endsWith('Expression') && !isAssigned;
}

/** Where a member ends, with the comma that follows it in an object. */
function endOfMember(code, node) {
  return node.end + (/^\s*,/.exec(code.slice(node.end))?.[0].length ?? 0);
}

/**
 * Takes the members named in `remove` out of a module's classes and objects, and puts the values of `replace` in the
 * place of the expressions that are its keys. Tree shaking then drops whatever only those led to.
 * Throws if one of them is not found.
 */
export function editModule(code, ast, { remove = [], replace = {} }) {
  const output = new MagicString(code);
  const replacements = new Map(Object.entries(replace));
  const missing = new Set([...remove, ...replacements.keys()]);
  walk(ast, {
    enter(node, parent, key) {
      const name = memberName(node, parent);
      const text = code.slice(node.start, node.end);
      if (remove.includes(name)) {
        output.remove(node.start, endOfMember(code, node));
        missing.delete(name);
        this.skip();
      } else if (replacements.has(text) && isRead(node, parent, key)) {
        output.update(node.start, node.end, String(replacements.get(text)));
        missing.delete(text);
        this.skip();
      }
    },
  });
  if (missing.size) throw new Error(`Not found: ${[...missing].join(', ')}`);
  return { code: output.toString(), map: output.generateMap({ hires: true }) };
}
