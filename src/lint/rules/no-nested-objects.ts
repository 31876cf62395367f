import type { BuiltInRule } from '../analysis/built-in-rule.js';
import { declaresGroup, type ServerNode } from '../analysis/server-view.js';

function isNestedGroup({ schema, parent }: ServerNode): boolean {
  if (!parent || parent.role === 'root') return false;
  return declaresGroup(schema) && declaresGroup(parent.schema);
}

export const noNestedObjects: BuiltInRule = {
  id: 'no-nested-objects',
  severity: 'error',
  summary: 'No object below the root has an object as a field.',
  profiles: ['hydroshare'],
  check: ({ server }) =>
    server.nodes.filter(isNestedGroup).map(({ path, name }) => ({
      path,
      message: `${name} is a group inside another. Move it to the top level, or move its fields up.`,
    })),
};
