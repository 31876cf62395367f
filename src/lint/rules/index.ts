import type { BuiltInRule } from '../analysis/built-in-rule.js';
import { arrayFormatTable } from './array-format-table.js';
import { booleanCheckbox } from './boolean-checkbox.js';
import { defaultInvalid } from './default-invalid.js';
import { draft04 } from './draft-04.js';
import { duplicateKey } from './duplicate-key.js';
import { encoding } from './encoding.js';
import { impossibleRange } from './impossible-range.js';
import { jsonSyntax } from './json-syntax.js';
import { keyName } from './key-name.js';
import { metaSchema } from './meta-schema.js';
import { noAdditionalProperties } from './no-additional-properties.js';
import { noNestedObjects } from './no-nested-objects.js';
import { propertyOrder } from './property-order.js';
import { requiredUnknown } from './required-unknown.js';
import { rootProperties } from './root-properties.js';
import { slowPattern } from './slow-pattern.js';
import { titleRequired } from './title-required.js';
import { typeRequired } from './type-required.js';
import { unknownKeyword } from './unknown-keyword.js';
import { unresolvedRef } from './unresolved-ref.js';
import { unsupportedKeyword } from './unsupported-keyword.js';
import { watchPath } from './watch-path.js';

export const RULES: BuiltInRule[] = [
  jsonSyntax,
  duplicateKey,
  encoding,
  draft04,
  metaSchema,
  rootProperties,
  titleRequired,
  typeRequired,
  noAdditionalProperties,
  keyName,
  noNestedObjects,
  arrayFormatTable,
  unsupportedKeyword,
  unresolvedRef,
  watchPath,
  defaultInvalid,
  booleanCheckbox,
  propertyOrder,
  requiredUnknown,
  unknownKeyword,
  impossibleRange,
  slowPattern,
];
