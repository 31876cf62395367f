import { KNOWN_KEYWORDS, words } from '../../schema/keywords.js';
import { isValidKey } from './server-view.js';

/** Keywords of other drafts, which draft-04 would silently ignore. */
export const FOREIGN_KEYWORDS =
  words(`const contains propertyNames if then else prefixItems dependentRequired dependentSchemas
  unevaluatedItems unevaluatedProperties minContains maxContains $anchor $dynamicRef $dynamicAnchor $recursiveRef
  $recursiveAnchor divisibleBy extends disallow`);

/** These hold an object, which HydroShare refuses below the root. */
const OBJECT_KEYWORDS = words('not options watch vars attr media definitions dependencies patternProperties');
/** These need one of those, or mean nothing to HydroShare. */
const NOT_FOR_HYDROSHARE = words('nullable enumSource enumValue template discriminator contentSchema');

/** The keywords that can be used under the `hydroshare` profile, at the root or below it. */
export function hydroshareKeywords(isRoot: boolean): string[] {
  const isUsable = (keyword: string): boolean => !FOREIGN_KEYWORDS.has(keyword) && !NOT_FOR_HYDROSHARE.has(keyword);
  const isAllowed = (keyword: string): boolean => isValidKey(keyword) && !OBJECT_KEYWORDS.has(keyword);
  const ofRoot = ['$schema', 'definitions', 'dependencies', 'patternProperties'];
  return [...[...KNOWN_KEYWORDS].filter(isUsable).filter(isAllowed), ...(isRoot ? ofRoot : [])];
}
