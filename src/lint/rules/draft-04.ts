import { namedDraft } from '../../schema/draft.js';
import { words } from '../../schema/keywords.js';
import { isObject } from '../../source/json.js';
import type { BuiltInRule, Context } from '../context.js';
import { metaSchemaErrorsOf, type MetaSchemaError } from '../meta-schema-errors.js';
import { quoted } from '../names.js';

const DRAFT_04 = 'http://json-schema.org/draft-04/schema#';

/** Keywords of other drafts, which draft-04 would pass over in silence. */
const FOREIGN =
  words(`const contains propertyNames if then else prefixItems dependentRequired dependentSchemas unevaluatedItems
  unevaluatedProperties minContains maxContains $anchor $dynamicRef $dynamicAnchor $recursiveRef $recursiveAnchor divisibleBy extends disallow`);

async function meansTheSameInDraft04({ schema, subschemas, metaSchemaErrors, draft }: Context): Promise<boolean> {
  const hasRefs = subschemas.some((subschema) => subschema.schema.$ref !== undefined);
  const differs = (keyword: string): boolean =>
    FOREIGN.has(keyword) || (hasRefs && (keyword === '$id' || draft.length > 2));
  if (subschemas.some((subschema) => Object.keys(subschema.schema).some(differs))) return false;
  const faults = draft === '04' ? await metaSchemaErrors : await metaSchemaErrorsOf(schema, subschemas, '04');
  // With no draft named, a fault under draft-04 may be another draft's lawful way.
  const isOthersWay = ({ keyword }: MetaSchemaError): boolean => /^(exclusive|required|items|properties)/.test(keyword);
  return namedDraft(schema) && draft !== '04'
    ? faults.length <= (await metaSchemaErrors).length && !faults.some(isOthersWay)
    : !faults.some(isOthersWay);
}

export const draft04: BuiltInRule = {
  id: 'draft-04',
  severity: 'error',
  summary: `$schema is ${DRAFT_04}.`,
  profiles: ['hydroshare'],
  async check(context) {
    const { schema } = context;
    if (!isObject(schema) || schema.$schema === DRAFT_04) return [];
    const { $schema } = schema;
    const fixes = [{ set: ['$schema'], to: DRAFT_04 }];
    if (typeof $schema === 'string' && $schema.includes('/draft-04/')) {
      return [
        {
          path: ['$schema'],
          severity: 'warning',
          message: `"$schema" is spelt ${quoted($schema)}. Write "${DRAFT_04}".`,
          fixes,
        },
      ];
    }
    const isSafe = await meansTheSameInDraft04(context);
    const fault =
      $schema === undefined
        ? 'The schema names no draft.'
        : `"$schema" is ${quoted($schema)}, but HydroShare takes only draft-04.`;
    const remedy = `Write "$schema": "${DRAFT_04}"${isSafe ? '' : ', and replace the keywords that draft-04 lacks or reads another way'}.`;
    return [
      {
        path: $schema === undefined ? [] : ['$schema'],
        message: `${fault} ${remedy}`,
        fixes: isSafe ? fixes : undefined,
      },
    ];
  },
};
