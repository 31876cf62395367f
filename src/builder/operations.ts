/** A curator's edits of the list of fields. */
import { groupKeywords } from '../infer/frame.js';
import { keyFromTitle } from '../infer/keys.js';
import type { Profile } from '../lint/options.js';
import { isObject, own, type Json, type JsonObject } from '../source/json.js';
import { startsWith, type Path } from '../source/path.js';
import { BuilderField } from './field.js';
import { withFieldPlaced, withoutField, withRequired, withShowableTable } from './members.js';
import { withKeyFollowed, withMentionsFollowed } from './mentions.js';
import { withKeyRenamed, withMembers, withObjectAt } from './values.js';

/** The next schema, and the keys of the field to go on with. */
export interface SchemaEdit {
  schema: JsonObject;
  keys: readonly string[];
}

const holderOf = ({ parent }: BuilderField): Path => parent?.holder as Path;
export const fieldOf = ({ schema, keys }: SchemaEdit): BuilderField =>
  new BuilderField(schema).at(keys) as BuilderField;

export function freeKeyFor(title: string, others: readonly BuilderField[]): string {
  const taken = new Set(others.map(({ key }) => key));
  return keyFromTitle(title, (key) => taken.has(key));
}

export function fieldAfter(field: BuilderField): BuilderField | undefined {
  const fields = field.parent?.children ?? [];
  return fields[fields.indexOf(field) + 1];
}

/** `isRequired` is left out for a field that is in the group already. */
function place(
  group: BuilderField,
  entry: [string, Json],
  before: string | undefined,
  profile: Profile,
  isRequired?: boolean,
): SchemaEdit {
  const [key] = entry;
  const schema = withObjectAt(group.rootSchema, group.holder as Path, (holder) => {
    const placed = withFieldPlaced(holder, entry, before, profile);
    const marked = isRequired && own(entry[1], 'required') !== true ? withRequired(placed, key, true) : placed;
    return profile === 'hydroshare' && group.parent && isRequired ? withShowableTable(marked, key) : marked;
  });
  return { schema, keys: [...group.keys, key] };
}

/** A text at the end of a group. */
export function addField(group: BuilderField, title: string, profile: Profile): SchemaEdit {
  return place(group, [freeKeyFor(title, group.children), { title, type: 'string' }], undefined, profile);
}

export function copyField(field: BuilderField, title: string, profile: Profile): SchemaEdit {
  const group = field.parent as BuilderField;
  // Two subschemas must not have one address.
  const copy = withMembers(isObject(field.schema) ? field.schema : {}, { title, $id: undefined, $anchor: undefined });
  return place(group, [freeKeyFor(title, group.children), copy], fieldAfter(field)?.key, profile, field.isRequired);
}

export function deleteField(field: BuilderField): SchemaEdit {
  const without = withObjectAt(field.rootSchema, holderOf(field), (holder) => withoutField(holder, field.key));
  const next = fieldAfter(field) ?? field.siblings.at(-1) ?? field.parent;
  return { schema: withMentionsFollowed(without, { from: field }), keys: next?.keys ?? [] };
}

export function renameField(field: BuilderField, key: string): SchemaEdit {
  const renamed = withObjectAt(field.rootSchema, holderOf(field), (holder) => {
    const followed = withKeyFollowed(holder, field.key, key);
    return withObjectAt(followed, ['properties'], (properties) => withKeyRenamed(properties, field.key, key));
  });
  const to = { path: field.path.with(-1, key), keys: field.keys.with(-1, key) };
  return { schema: withMentionsFollowed(renamed, { from: field, to }), keys: to.keys };
}

export function canHold(group: BuilderField, field: BuilderField, profile: Profile): boolean {
  if (group.id === field.parent?.id) return true;
  const isInsideItself = startsWith(group.keys, field.keys) || startsWith(group.holder ?? [], field.path);
  return (
    group.holder !== undefined &&
    !isInsideItself &&
    (field.kind !== 'group' || group.kindsWithin(profile).includes('group'))
  );
}

/** Puts a field into a group, which may be its own, before one of that group's fields or else last. */
export function moveField(
  field: BuilderField,
  group: BuilderField,
  before: string | undefined,
  profile: Profile,
): SchemaEdit {
  if (String(group.holder) === String(holderOf(field))) return place(group, [field.key, field.schema], before, profile);
  const key = group.at([field.key]) ? freeKeyFor(field.key, group.children) : field.key;
  const without = withObjectAt(field.rootSchema, holderOf(field), (holder) => withoutField(holder, field.key));
  const edit = place(
    fieldOf({ schema: without, keys: group.keys }),
    [key, field.schema],
    before,
    profile,
    field.isRequired,
  );
  return { ...edit, schema: withMentionsFollowed(edit.schema, { from: field, to: fieldOf(edit) }) };
}

/** Puts a new group in a field's place, with the field in it. */
export function groupField(field: BuilderField, title: string, profile: Profile): SchemaEdit {
  const parent = field.parent as BuilderField;
  const empty = { title, type: 'object', ...groupKeywords([], profile) };
  const added = place(parent, [freeKeyFor(title, parent.children), empty], field.key, profile, field.isRequired);
  const { schema } = moveField(fieldOf({ ...added, keys: field.keys }), fieldOf(added), undefined, profile);
  return { schema, keys: added.keys };
}

/** Puts a group's fields in its place. */
export function ungroupField(group: BuilderField, profile: Profile): SchemaEdit {
  let schema = group.rootSchema;
  let firstKeys: readonly string[] | undefined;
  for (const { keys } of group.children) {
    const moved = moveField(
      fieldOf({ schema, keys }),
      fieldOf({ schema, keys: group.keys.slice(0, -1) }),
      group.key,
      profile,
    );
    schema = moved.schema;
    firstKeys ??= moved.keys;
  }
  const deleted = deleteField(fieldOf({ schema, keys: group.keys }));
  return { schema: deleted.schema, keys: firstKeys ?? deleted.keys };
}
