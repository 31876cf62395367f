import type { BuiltInRule } from '../context.js';
import { isGroup } from '../server-view.js';

export const noNestedObjects: BuiltInRule = {
  id: 'no-nested-objects',
  severity: 'error',
  summary: 'No object below the root has an object as a field.',
  profiles: ['hydroshare'],
  check: ({ server }) =>
    server.parts
      .filter(({ schema, parent }) => parent && parent.role !== 'root' && isGroup(schema) && isGroup(parent.schema))
      .map(({ path, name }) => ({
        path,
        message: `${name} is a group inside another. Move it to the top level, or move its fields up.`,
      })),
};
