import type { RecordField } from '../../record/field.js';
import type { LookupHint } from '../../schema/hints/lookup-hint.js';
import type { ResolvedSchema } from '../../schema/resolved-schema.js';
import { ID_SCHEMES, type IdScheme } from '../persistent-ids.js';

const filledByGroup = new WeakMap<ResolvedSchema, Map<string, IdScheme>>();

function schemeOfMember({ service }: LookupHint, member: unknown): IdScheme | undefined {
  const name = member === 'id' ? service : member;
  return ID_SCHEMES.find((scheme) => scheme === name);
}

/** The paths below a group that the lookups of its fields fill with an identifier. */
function filledIn(group: ResolvedSchema): Map<string, IdScheme> {
  const known = filledByGroup.get(group);
  if (known) return known;
  const filled = new Map<string, IdScheme>();
  for (const key of group.keys) {
    const lookup = group.schemaSet.hintNode?.child(key)?.hints.lookup ?? {};
    for (const [target, member] of Object.entries(lookup.fill ?? {})) {
      const scheme = schemeOfMember(lookup, member);
      if (scheme) filled.set(target, scheme);
    }
  }
  filledByGroup.set(group, filled);
  return filled;
}

/** The scheme of the identifier that a lookup puts in this field, be it the field's own lookup or another's. */
export function schemeByLookup(field: RecordField): IdScheme | undefined {
  const own = field.schema.hints.lookup;
  if (own?.store === 'id') return schemeOfMember(own, 'id');
  const groups = field.parent?.lineage().filter(({ schemaSet }) => schemaSet.hintNode) ?? [];
  return groups.map(({ schema, path }) => filledIn(schema).get(field.path.slice(path.length).join('/'))).find(Boolean);
}
