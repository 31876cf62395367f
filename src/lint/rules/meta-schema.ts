import { digitsAt } from '../../source/exact-value.js';
import { isObject, type Json } from '../../source/json.js';
import { valueAt } from '../../source/path.js';
import type { BuiltInRule } from '../analysis/built-in-rule.js';
import { adviceFor } from '../analysis/keyword-advice.js';
import type { MetaSchemaError } from '../analysis/meta-schema-errors.js';
import { quoted } from '../analysis/names.js';

function messageFor({ owner, keyword, path }: MetaSchemaError, root: Json, isDraft04: boolean): string {
  const value = valueAt(root, path);
  // The only keywords that can be missing are the bounds that draft-04's exclusive flags depend on.
  if (value === undefined) {
    return `${owner.name} has "exclusiveM${keyword.slice(1)}" but no "${keyword}". In draft-04, write the number as "${keyword}".`;
  }
  const isEntry = path.length > owner.path.length + 1;
  const written = isEntry
    ? `${quoted(value)} for ${quoted(path.at(-1))} in "${keyword}"`
    : `"${keyword}": ${digitsAt(owner.schema, keyword) ?? quoted(value)}`;
  return `${owner.name} has ${written}, which is not valid. ${adviceFor(keyword, value, isDraft04)}`;
}

export const metaSchema: BuiltInRule = {
  id: 'meta-schema',
  severity: 'error',
  summary: 'The schema is valid under its draft.',
  async check({ schema, metaSchemaErrors, draft, profile }) {
    if (typeof schema === 'boolean' && profile === 'general') return [];
    if (!isObject(schema)) {
      return [{ path: [], message: `The file holds ${quoted(schema)}. A schema is an object, in { and }.` }];
    }
    const errors = await metaSchemaErrors;
    const exclusiveBoundErrors = errors.filter(({ keyword }) => keyword.startsWith('exclusive'));
    const withInvalidExclusiveBound = new Set(exclusiveBoundErrors.map(({ owner }) => owner));
    return errors.flatMap((error) => {
      const { owner, keyword, path } = error;
      // The advice for an invalid `exclusiveMinimum` already says to add the missing `minimum`.
      const isAlreadyExplained = withInvalidExclusiveBound.has(owner) && owner.schema[keyword] === undefined;
      const isLeftToDraft04Rule = profile === 'hydroshare' && path.join() === '$schema';
      if (isAlreadyExplained || isLeftToDraft04Rule) return [];
      return { path, message: messageFor(error, schema, draft === '04') };
    });
  },
};
