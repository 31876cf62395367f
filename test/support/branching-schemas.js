// Random schemas with branches and conditions, made so that a record shows where each of its values came from.
// A default is "default:A" and a fixed value "fixed:A", after the branch A that has it. A field's title is its block's
// key and its own, as in "b0/name". `kind` names the branch, and only the branch A has the key `onlyA`.
import fc from 'fast-check';

export const BRANCHES = ['A', 'B', 'C'];

const flags = (...names) => fc.record(Object.fromEntries(names.map((name) => [name, fc.boolean()])));
const branchPlan = flags('hasDefault', 'ownHasDefault', 'requiresOwn', 'hasFixed');

const blockPlan = fc.record({
  style: fc.constantFrom('picker', 'decided', 'if', 'loose if', 'dependencies'),
  holder: fc.constantFrom('optional', 'required', 'nullable', 'list'),
  extras: flags('consent', 'serverId', 'groupKey'),
  branches: fc.tuple(branchPlan, branchPlan, branchPlan),
});

function branchSchema(name, plan, titled) {
  const preset = { default: `default:${name}` };
  const properties = {
    shared: titled('shared', plan.hasDefault && preset),
    [`only${name}`]: titled(`only${name}`, plan.ownHasDefault && preset),
    ...(plan.hasFixed && { unit: titled('unit', { const: `fixed:${name}`, readOnly: true }) }),
  };
  const required = [plan.requiresOwn && `only${name}`, plan.hasFixed && 'unit'].filter(Boolean);
  return { type: 'object', title: name, properties, required };
}

function logicOf(style, branches, titled) {
  const test = (name) => ({ properties: { kind: { const: name } }, ...(style === 'if' && { required: ['kind'] }) });
  if (style.endsWith('if')) return { allOf: branches.map((then) => ({ if: test(then.title), then })) };
  const oneOf = branches.map((branch) => ({
    ...branch,
    properties: { kind: titled('kind', { const: branch.title, readOnly: style === 'picker' }), ...branch.properties },
    required: ['kind', ...branch.required],
  }));
  return style === 'dependencies' ? { dependencies: { kind: { oneOf } } } : { oneOf };
}

function blockSchema(key, { style, holder, extras, branches }) {
  const titled = (name, more) => ({ type: 'string', title: `${key}/${name}`, ...more });
  const needed = {
    ...(extras.consent && { consent: titled('consent', { type: 'boolean', format: 'checkbox', const: true }) }),
    ...(extras.serverId && { id: titled('id', { readOnly: true }) }),
    ...(extras.groupKey && { groupKey: titled('groupKey', { const: 'fixed:group', readOnly: true }) }),
  };
  const group = {
    type: holder === 'nullable' ? ['object', 'null'] : 'object',
    title: key,
    properties: {
      ...(style !== 'picker' && { kind: titled('kind', { enum: BRANCHES }) }),
      name: titled('name'),
      ...needed,
    },
    required: Object.keys(needed),
    ...logicOf(
      style,
      branches.map((plan, index) => branchSchema(BRANCHES[index], plan, titled)),
      titled,
    ),
  };
  return holder === 'list' ? { type: 'array', title: key, items: group } : group;
}

export const branchingSchema = fc.tuple(blockPlan, blockPlan).map((plans) => ({
  type: 'object',
  properties: Object.fromEntries(plans.map((plan, index) => [`b${index}`, blockSchema(`b${index}`, plan)])),
  required: plans.flatMap(({ holder }, index) => (holder === 'required' ? `b${index}` : [])),
}));
