/** The lists in which a person picks a field's branch or type. */

import type { Translate } from '../locales/translate.js';
import type { RecordField } from '../record/field.js';
import type { Operation } from '../record/operations.js';
import { pickBranch, pickType } from '../record/pick-operations.js';
import { areTextAndNumber } from '../schema/by-type.js';
import { fixedUnionIn } from '../schema/fixed-branches.js';
import { keywordOf, type SchemaNode, type SchemaType, type Union } from '../schema/node.js';
import { UNANSWERED } from '../schema/picks.js';
import type { ResolvedUnion } from '../schema/resolution.js';
import type { ResolvedSchema } from '../schema/resolved-schema.js';
import { isNullOnly } from '../schema/union.js';
import { isObject } from '../source/json.js';
import { branchLabels, keyNames } from './branch-labels.js';
import { keyForType, withDeprecation } from './labels.js';

export interface PickerOption {
  label: string;
  pick: Operation;
}

export interface Picker {
  options: readonly PickerOption[];
  /** The index of the option that holds, or -1. */
  shown: number;
  /** Whether it offers to empty the field. */
  canClear: boolean;
}

interface BranchOption extends PickerOption {
  index: number;
  /** For one of the fixed groups that a branch offers, which stand in the list in its place. */
  inner?: [Union, number];
}

const optionsByUnion = new WeakMap<Union, { translate: Translate; options: BranchOption[] }>();

function labelledBranches({ branches }: Union, translate: Translate): [index: number, label: string][] {
  const offered = branches.filter((branch) => !isNullOnly(branch));
  const labels = branchLabels(offered, translate);
  return offered.map((branch, position) => {
    const isDeprecated = keywordOf([branch], 'deprecated') === true;
    return [branches.indexOf(branch), withDeprecation(labels[position] as string, isDeprecated, translate)];
  });
}

function createOptions(union: Union, translate: Translate): BranchOption[] {
  return labelledBranches(union, translate).flatMap(([index, label]): BranchOption[] => {
    const fixedUnion = fixedUnionIn(union.branches[index] as SchemaNode);
    if (!fixedUnion) return [{ index, label, pick: pickBranch(union, index) }];
    return labelledBranches(fixedUnion, translate).map(([innerIndex, innerLabel]) => {
      const inner: [Union, number] = [fixedUnion, innerIndex];
      return { index, inner, label: innerLabel, pick: pickBranch(union, index, inner) };
    });
  });
}

/** It is asked at each keystroke inside the field. */
function optionsOf(union: Union, translate: Translate): BranchOption[] {
  const known = optionsByUnion.get(union);
  if (known?.translate === translate) return known.options;
  const options = createOptions(union, translate);
  optionsByUnion.set(union, { translate, options });
  return options;
}

function branchPicker(field: RecordField, resolved: ResolvedUnion, isOutermost: boolean, translate: Translate): Picker {
  const { schema, parent, isRow, isRequired, value, picks, path } = field;
  const { union, index, role } = resolved;
  const listIndex = role.kind === 'picker' ? role.list : undefined;
  const all = optionsOf(union, translate);
  const options = listIndex === undefined ? all : all.filter((option) => option.index !== listIndex);
  const holds = ([inner, innerIndex]: [Union, number]): boolean =>
    schema.resolvedUnions.some((other) => other.union === inner && other.index === innerIndex);
  const current = options.findIndex((option) => option.index === index && (!option.inner || holds(option.inner)));
  const mayBeEmpty = parent !== undefined && ((!isRow && !isRequired) || schema.nullable);
  // The empty inputs of a group may be on show, but the list names a branch only if that is posted.
  const isPosted = isObject(value) && !picks.get(path)?.isOnlyShown;
  const { labels } = schema.hints;
  return {
    options: labels
      ? options.map((option) => ({ ...option, label: labels.get(option.label) ?? option.label }))
      : options,
    shown: isPosted || schema.type !== 'object' ? current : -1,
    canClear: isOutermost && schema.type === 'object' && mayBeEmpty,
  };
}

/** Whether `type` allows one value or a list of such values. */
function isOneOrListByType(schema: ResolvedSchema): boolean {
  const single = schema.types.filter((type) => type !== 'array');
  if (schema.types.length !== 2 || single.length !== 1 || schema.tupleLength) return false;
  return single[0] !== 'object' && schema.child(0).resolve(undefined).types.join() === single[0];
}

/** Whether the field holds one value, and would take a list of them too. */
export function canBecomeList({ schema, value }: RecordField): boolean {
  if (value === undefined || value === null || Array.isArray(value)) return false;
  return (
    schema.resolvedUnions.some(({ role }) => 'list' in role && role.list !== undefined) || isOneOrListByType(schema)
  );
}

/** Whether one input serves for a text and for a number. */
export function isTextOrNumber({ schema }: RecordField): boolean {
  const isUnion = schema.resolvedUnions.some(({ role }) => role.kind === 'byType' && role.list === undefined);
  return isUnion || (areTextAndNumber(schema.types) && !schema.choices && !schema.format && !schema.get('enumSource'));
}

export function typePicker(field: RecordField, translate: Translate): Picker | undefined {
  const { schema } = field;
  const hasTypes = schema.types.length > 1 && !schema.choices && !schema.failure;
  const isUnanswered = schema.resolvedUnions.some(({ role, index }) => role.kind === 'picker' && index === UNANSWERED);
  if (!hasTypes || isUnanswered || isTextOrNumber(field) || isOneOrListByType(schema)) return undefined;
  const labelOf = (type: SchemaType): string => {
    const fieldNames = type === 'object' ? schema.parts.map((part) => keyNames(part)).find(Boolean) : undefined;
    return fieldNames ?? translate(keyForType('label', type));
  };
  return {
    options: schema.types.map((type) => ({ label: labelOf(type), pick: pickType(type) })),
    shown: schema.types.indexOf(schema.type),
    canClear: false,
  };
}

/** One list for each question, the outermost first. */
export function branchPickers(field: RecordField, translate: Translate): Picker[] {
  const unions = field.schema.resolvedUnions.filter(({ role, index }) => role.kind === 'picker' && index !== role.list);
  const inlined = unions.flatMap(({ union, index }) => union.branches[index] ?? []).map(fixedUnionIn);
  const questions = unions.filter(({ union }) => !inlined.includes(union));
  return questions.map((resolved, position) => branchPicker(field, resolved, position === 0, translate));
}
