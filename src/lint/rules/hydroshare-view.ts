import { isObject, typeOf } from '../../source/json.js';
import type { BuiltInRule } from '../analysis/built-in-rule.js';
import type { ServerNode } from '../analysis/server-view.js';
import { declaresType } from '../analysis/subschemas.js';

const UNSHOWN_ROWS = new Map([
  ['number', 'numbers'],
  ['integer', 'numbers'],
  ['boolean', 'yes or no'],
  ['array', 'lists'],
]);

/** The view joins a list's items as texts, unless they are groups. */
function unshownRowsOf({ schema }: ServerNode): string | undefined {
  const rows = [schema.items].flat().filter(isObject);
  const types = rows.flatMap((row) => row.type ?? (Array.isArray(row.enum) ? row.enum.map(typeOf) : []));
  return types.map((type) => UNSHOWN_ROWS.get(type as string)).find(Boolean);
}

/** The form posts a required list with no rows as `[]`. Inside a group, the view asks for its first row. */
function mayBeEmptyInGroup({ schema, path, role, parent }: ServerNode): boolean {
  const required = parent?.role === 'root' ? undefined : parent?.schema.required;
  const isRequired = role === 'field' && Array.isArray(required) && required.includes(path.at(-1) as string);
  return isRequired && !(Number(schema.minItems) > 0);
}

export const hydroshareView: BuiltInRule = {
  id: 'hydroshare-view',
  severity: 'warning',
  summary: 'HydroShare’s page for a record can show each list.',
  profiles: ['hydroshare'],
  *check({ server }) {
    for (const node of server.nodes.filter(({ schema, role }) => role !== 'root' && declaresType(schema, 'array'))) {
      const { path, name } = node;
      const rows = unshownRowsOf(node);
      if (rows) {
        yield {
          path,
          message: `${name} is a list of ${rows}, which HydroShare’s view cannot show. Make each row a group with one field.`,
        };
      }
      if (mayBeEmptyInGroup(node)) {
        yield {
          path,
          message: `${name} is a required list inside a group, which HydroShare’s view cannot show while it has no rows. Add "minItems": 1, or make it optional.`,
        };
      }
    }
  },
};
