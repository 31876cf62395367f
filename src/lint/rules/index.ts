import type { BuiltInRule } from '../analysis/built-in-rule.js';
import { arrayFormatTable } from './array-format-table.js';
import { booleanCheckbox } from './boolean-checkbox.js';
import { defaultInvalid } from './default-invalid.js';
import { draft04 } from './draft-04.js';
import { duplicateKey } from './duplicate-key.js';
import { encoding } from './encoding.js';
import { hydroshareView } from './hydroshare-view.js';
import { ignoredFormat } from './ignored-format.js';
import { ignoredKeyword } from './ignored-keyword.js';
import { ignoredOption } from './ignored-option.js';
import { impossibleRange } from './impossible-range.js';
import { inexactMultiple } from './inexact-multiple.js';
import { jsonSyntax } from './json-syntax.js';
import { keyName } from './key-name.js';
import { metaSchema } from './meta-schema.js';
import { missingOrder } from './missing-order.js';
import { noAdditionalProperties } from './no-additional-properties.js';
import { noNestedObjects } from './no-nested-objects.js';
import { patternDialect } from './pattern-dialect.js';
import { propertyOrder } from './property-order.js';
import { pythonPattern } from './python-pattern.js';
import { requiredUnknown } from './required-unknown.js';
import { rootProperties } from './root-properties.js';
import { slowPattern } from './slow-pattern.js';
import { titleRequired } from './title-required.js';
import { typeRequired } from './type-required.js';
import { unfillableField } from './unfillable-field.js';
import { unknownKeyword } from './unknown-keyword.js';
import { unresolvedRef } from './unresolved-ref.js';
import { unstorableValue } from './unstorable-value.js';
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
  pythonPattern,
  unstorableValue,
  unresolvedRef,
  watchPath,
  defaultInvalid,
  booleanCheckbox,
  propertyOrder,
  requiredUnknown,
  unknownKeyword,
  impossibleRange,
  slowPattern,
  patternDialect,
  inexactMultiple,
  ignoredKeyword,
  hydroshareView,
  missingOrder,
  ignoredFormat,
  ignoredOption,
  unfillableField,
];
