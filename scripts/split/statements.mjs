// Sorts the top-level statements of a bundled script into those that are needed at once, and the rest.
import { walk } from 'estree-walker';
import { parseAst } from 'rollup/parseAst';

function namesIn(pattern) {
  if (!pattern) return [];
  if (pattern.type === 'Identifier') return [pattern.name];
  const parts = pattern.properties ?? pattern.elements ?? [pattern.value ?? pattern.left ?? pattern.argument];
  return parts.flatMap(namesIn);
}

export function namesDeclaredBy(node) {
  if (node.type === 'VariableDeclaration') return node.declarations.flatMap(({ id }) => namesIn(id));
  return ['FunctionDeclaration', 'ClassDeclaration'].includes(node.type) ? [node.id.name] : [];
}

const isPropertyName = (parent, key) => (key === 'property' || key === 'key') && !parent.computed;

/** Code in these runs later than the statement that holds them. */
const runsLater = (node) => node.type.includes('Function') || (node.type === 'PropertyDefinition' && !node.static);

/** The names that the scope of a function or a block declares. Where it is unsure, a name counts as a top-level one. */
function localNamesOf(node) {
  if (node.type.includes('Function')) return node.params.flatMap(namesIn);
  if (node.type === 'BlockStatement') return node.body.flatMap(namesDeclaredBy);
  const loopVariable = /^For/.test(node.type) ? (node.left ?? node.init) : undefined;
  return loopVariable ? namesDeclaredBy(loopVariable) : [];
}

function describe(statement) {
  const uses = new Set();
  const usesAtOnce = new Set();
  const assigns = new Set();
  const scopes = [];
  let laterDepth = 0;
  const isLocal = (name) => scopes.some((names) => names.includes(name));
  walk(statement, {
    enter(node, parent, key) {
      scopes.push(localNamesOf(node));
      if (runsLater(node)) laterDepth++;
      if (node.type !== 'Identifier' || isPropertyName(parent, key) || isLocal(node.name)) return;
      uses.add(node.name);
      if (!laterDepth) usesAtOnce.add(node.name);
      const isAssigned =
        parent.type === 'UpdateExpression' || (parent.type === 'AssignmentExpression' && key === 'left');
      if (isAssigned) assigns.add(node.name);
    },
    leave(node) {
      scopes.pop();
      if (runsLater(node)) laterDepth--;
    },
  });
  const declares = namesDeclaredBy(statement);
  // Of an unused object with a spread in it, Rollup keeps the spread.
  const hasEffect = !declares.length && statement.expression?.type !== 'ObjectExpression';
  return { start: statement.start, end: statement.end, declares, hasEffect, uses, usesAtOnce, assigns };
}

/**
 * `early` is what the `roots` and the statements with an effect need, short of the `deferred` names. `late` is the rest.
 * `exports` gives the local name for each name that the script exports.
 */
export function sortStatements(code, { roots, deferred }) {
  const { body } = parseAst(code);
  const exportList = body.find(({ type }) => type === 'ExportNamedDeclaration');
  const exports = new Map(exportList.specifiers.map(({ exported, local }) => [exported.name, local.name]));
  const statements = body.filter((node) => node !== exportList).map(describe);
  const declarations = new Map(statements.flatMap((found) => found.declares.map((name) => [name, found])));
  const variables = new Set(statements.flatMap(({ assigns }) => [...assigns]).filter((name) => declarations.has(name)));

  const rootStatements = roots.map((name) => declarations.get(exports.get(name)));
  const early = new Set([...statements.filter(({ hasEffect }) => hasEffect), ...rootStatements]);
  // The loop also visits the statements that it adds.
  for (const { uses, usesAtOnce, declares } of early) {
    for (const name of uses) {
      const needed = declarations.get(name);
      if (needed && !deferred.has(name)) early.add(needed);
      const isUsedTooSoon = deferred.has(name) && usesAtOnce.has(name) && !declares.includes(name);
      if (isUsedTooSoon) throw new Error(`${name} is @deferred, but is used as soon as the script runs.`);
    }
    // The late part gets a copy of each value, so all that uses a variable has to stay with it.
    for (const name of declares.filter((declared) => variables.has(declared))) {
      if ([...exports.values()].includes(name)) throw new Error(`Other chunks cannot share the variable ${name}.`);
      for (const user of statements.filter((other) => other.uses.has(name))) early.add(user);
    }
  }
  const late = statements.filter((statement) => !early.has(statement));
  return { early: [...early], late, exports, exportList };
}
