/** Which values are no question, and so are drawn as plain text or not at all. */

import { templateOf } from '../record/computed.js';
import type { RecordField } from '../record/field.js';
import { fixedValue, usableDefault } from '../record/presets.js';
import { isFixedBranch } from '../schema/fixed-branches.js';
import type { SchemaNode } from '../schema/node.js';
import { discriminatingKeys } from '../schema/union.js';
import type { ExactValue } from '../source/exact-value.js';
import { equal } from '../source/json.js';
import { NAME_KEYS } from './labels.js';

/** Keys that tell a program what kind of record or group this is. */
const TECHNICAL_KEY = /^[@$]|^(type|kind)$/;

function isInFixedBranch({ parent }: RecordField): boolean {
  const branches = parent?.schema.resolvedUnions.flatMap(({ union, index }) => union.branches[index] ?? []) ?? [];
  return branches.some(isFixedBranch);
}

function namesBranch({ parent, step }: RecordField): boolean {
  const pickers = parent?.schema.resolvedUnions.filter(({ role }) => role.kind === 'picker') ?? [];
  return pickers.some(({ union }) => discriminatingKeys(union).has(step as string));
}

/** The value that the schema settles for a field. An optional one with no default is still for a person to choose. */
export function settledValue(field: RecordField): ExactValue | undefined {
  const { schema, isDeclared, isRequired } = field;
  if (!isDeclared || schema.isCheckbox || templateOf(schema)) return undefined;
  const fixed = fixedValue(schema);
  const isInnerChoice = schema.resolvedUnions.length > 0 && isInFixedBranch(field);
  if (!fixed) return isInnerChoice ? usableDefault(schema) : undefined;
  return isRequired || usableDefault(schema) || namesBranch(field) ? fixed : undefined;
}

/** Whether a field holds its settled value, or nothing. Any other value needs an input, to be corrected. */
export function isSettled(field: RecordField): boolean {
  const settled = settledValue(field);
  return settled !== undefined && (field.value === undefined || equal(field.value, settled.value));
}

/** Whether a settled field would tell a person nothing: it is technical, or the branch's name above it says the same. */
export function isNotWorthShowing(field: RecordField): boolean {
  const { value, parent, step, schema, isRequired } = field;
  const isAwaited = parent?.value !== undefined && (isRequired || !schema.readOnly);
  if (value === undefined) return !isAwaited || (!isRequired && TECHNICAL_KEY.test(step as string));
  if (value === null || TECHNICAL_KEY.test(step as string)) return true;
  return namesBranch(field) && (!isInFixedBranch(field) || NAME_KEYS.includes(step as string));
}

/** Whether a field of this subschema can be settled. */
export function mayBeFixed(node: SchemaNode): boolean {
  const isLocked = ['readOnly', 'readonly', 'disabled'].some((keyword) => node.keywords[keyword] === true);
  return isLocked || node.constants?.length === 1;
}
