/** The other places in a schema that name a field, and have to follow it. */
import { mentionsIn } from '../lint/analysis/key-mentions.js';
import { subschemasOf } from '../lint/analysis/subschemas.js';
import { watchedPaths } from '../record/watch.js';
import { isObject, own, type JsonObject } from '../source/json.js';
import { fromPointer, startsWith, toPointer, valueAt, type Path } from '../source/path.js';
import { BuilderField } from './field.js';
import { unlessEmpty, withExact, withKeyRenamed, withMembers, withObjectAt, withValueAt } from './values.js';

/** In `required`, the dependencies, the conditions and the branches of the field's own group. */
export function withKeyFollowed(group: JsonObject, from: string, to: string): JsonObject {
  const mentions = [...mentionsIn(group, [], false)].filter(({ key }) => key === from);
  let changed = group;
  // The innermost come last, and are changed first, while their paths still hold.
  for (const { path, isKey } of mentions.toReversed()) {
    changed = isKey
      ? withObjectAt(changed, path.slice(0, -1), (holder) => withKeyRenamed(holder, from, to))
      : (withValueAt(changed, path, () => to) as JsonObject);
  }
  return changed;
}

/** Where a field was and is, both in the schema and in a record. */
export interface Relocation {
  from: Pick<BuilderField, 'path' | 'keys'>;
  /** Missing for a field that was deleted. */
  to?: Pick<BuilderField, 'path' | 'keys'> | undefined;
}

function relocated(path: Path, from: Path, to: Path): Path {
  return startsWith(path.map(String), from.map(String)) ? [...to, ...path.slice(from.length)] : path;
}

function withWatchesFollowed(schema: JsonObject, from: Path, to: Path): JsonObject {
  let changed = schema;
  for (const [name, steps] of watchedPaths(schema.watch)) {
    const prefix = steps[0] === 'root' ? ['root'] : [];
    const moved = relocated(steps, [...prefix, ...from], [...prefix, ...to]);
    if (moved !== steps)
      changed = withObjectAt(changed, ['watch'], (watch) => withExact(watch, name, { value: moved.join('.') }));
  }
  return changed;
}

/** A field that is shown only for a value of another names it as a sibling, or else from the root. */
function withConditionsFollowed(field: BuilderField, { from, to }: Relocation): JsonObject {
  const schema = field.schema as JsonObject;
  const conditions = own(schema.options, 'dependencies');
  if (!isObject(conditions)) return schema;
  const group = field.keys.slice(0, -1);
  const formerGroup = to ? relocated(field.keys, to.keys, from.keys).slice(0, -1) : group;
  let changed = conditions;
  for (const name of Object.keys(conditions)) {
    const target = name.startsWith('root.') ? name.split('.').slice(1) : [...formerGroup, name];
    const moved = relocated(target, from.keys, to?.keys ?? []);
    const newName =
      toPointer(moved.slice(0, -1)) === toPointer(group) ? String(moved.at(-1)) : ['root', ...moved].join('.');
    const isAffected = moved !== target || toPointer(formerGroup) !== toPointer(group);
    if (isAffected) changed = to ? withKeyRenamed(changed, name, newName) : withExact(changed, name, undefined);
  }
  return changed === conditions ? schema : withConditions(schema, changed);
}

export function withConditions(schema: JsonObject, conditions: JsonObject): JsonObject {
  const options = withMembers(isObject(schema.options) ? schema.options : {}, {
    dependencies: unlessEmpty(conditions),
  });
  return withMembers(schema, { options: unlessEmpty(options) });
}

/** Makes conditions, computed fields and references follow a field that `root` already has in its new place. */
export function withMentionsFollowed(root: JsonObject, relocation: Relocation): JsonObject {
  const { from, to } = relocation;
  let changed = root;
  for (const field of new BuilderField(root).descendants().filter(({ schema }) => own(schema, 'options'))) {
    const followed = withConditionsFollowed(new BuilderField(changed, field.path, field.parent), relocation);
    changed = withObjectAt(changed, field.path, () => followed);
  }
  if (!to) return changed;
  for (const { schema, path } of subschemasOf(changed)) {
    const { $ref, watch } = schema;
    if (watch) changed = withObjectAt(changed, path, (watcher) => withWatchesFollowed(watcher, from.keys, to.keys));
    const target = typeof $ref === 'string' && $ref.startsWith('#/') ? fromPointer($ref) : [];
    const moved = relocated(target, from.path, to.path);
    if (moved !== target && valueAt(changed, moved))
      changed = withValueAt(changed, [...path, '$ref'], () => `#${encodeURI(toPointer(moved))}`) as JsonObject;
  }
  return changed;
}
