import { namedDraft } from '../../schema/draft.js';
import { isObject } from '../../source/json.js';
import type { BuiltInRule } from '../analysis/built-in-rule.js';
import type { LintContext } from '../analysis/context.js';
import { isDatedDraft, metaSchemaErrorsOf } from '../analysis/meta-schema-errors.js';
import { quoted } from '../analysis/names.js';
import { FOREIGN_KEYWORDS } from '../analysis/vocabulary.js';

const DRAFT_04 = 'http://json-schema.org/draft-04/schema#';

/** Keywords that take other values in other drafts. An error in one under draft-04 may be valid in the intended draft. */
const CHANGED_KEYWORD = /^(exclusive|required|items|properties)/;

function usesOtherDraftFeatures({ subschemas, draft }: LintContext): boolean {
  const keywords = subschemas.flatMap(({ schema }) => Object.keys(schema));
  if (keywords.some((keyword) => FOREIGN_KEYWORDS.has(keyword))) return true;
  // Draft-04 does not know `$id`, and ignores the keywords beside a `$ref`, which count from 2019-09 on.
  return keywords.includes('$ref') && (keywords.includes('$id') || isDatedDraft(draft));
}

async function meansTheSameInDraft04(context: LintContext): Promise<boolean> {
  if (usesOtherDraftFeatures(context)) return false;
  const { schema, subschemas, draft } = context;
  const errors = await context.metaSchemaErrors;
  const errorsIn04 = draft === '04' ? errors : await metaSchemaErrorsOf(schema, subschemas, '04');
  if (errorsIn04.some(({ keyword }) => CHANGED_KEYWORD.test(keyword))) return false;
  const addsErrors = errorsIn04.length > errors.length;
  return !(namedDraft(schema) && addsErrors);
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
    const isOtherSpelling = typeof $schema === 'string' && $schema.includes('/draft-04/');
    if (isOtherSpelling) {
      const message = `"$schema" is spelt ${quoted($schema)}. Write "${DRAFT_04}".`;
      return [{ path: ['$schema'], severity: 'warning', message, fixes }];
    }
    const isMissing = $schema === undefined;
    const isSafe = await meansTheSameInDraft04(context);
    const problem = isMissing
      ? 'The schema names no draft.'
      : `"$schema" is ${quoted($schema)}, but HydroShare takes only draft-04.`;
    const furtherAdvice = isSafe ? '' : ', and replace the keywords that draft-04 lacks or reads another way';
    const message = `${problem} Write "$schema": "${DRAFT_04}"${furtherAdvice}.`;
    return [{ path: isMissing ? [] : ['$schema'], message, fixes: isSafe ? fixes : undefined }];
  },
};
