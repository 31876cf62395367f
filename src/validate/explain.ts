import type { Translate } from '../locales/translate.js';
import type { RecordField } from '../record/field.js';
import type { SchemaNode } from '../schema/node.js';
import { resemblesType, typesOfAny } from '../schema/types.js';
import { branchFor, styleOf } from '../schema/union.js';
import { copyJson } from '../source/copy.js';
import { isContainer, type Json } from '../source/json.js';
import { isChildPath, type Path, type Step } from '../source/path.js';
import type { ValidationError } from './error.js';
import { failedEvaluation, type Evaluation, type FailedKeyword } from './evaluation.js';
import { messageOf, onlyRequires } from './messages.js';

/** When a value has one of these faults, its others follow from it. The first is the most basic. */
const ROOT_CAUSES = [
  'additionalProperties',
  'unevaluatedProperties',
  'properties',
  'required',
  'type',
  'const',
  'enum',
];

/** The report that says more than a fault itself does: that of the branch shown, or of the one key that is ruled out. */
function evaluationBehind({ union, keyword, node }: FailedKeyword, field: RecordField): Evaluation | undefined {
  const value = field.value as Json;
  const [excluded, ...more] =
    (keyword === 'not' && node.not?.length === 1 && onlyRequires(node.not[0] as SchemaNode)) || [];
  if (excluded !== undefined && !more.length && isContainer(value))
    return { failedKeywords: [], also: [], members: [[excluded, failedEvaluation({ keyword, node })]] };
  if (!union || union.evaluations.includes(undefined) || styleOf(union.of) === 'constants') return undefined;

  const { branches } = union.of;
  const picked = field.picks.get(field.path)?.get(union.of) as number | undefined;
  const fitsNoType = typesOfAny(branches)?.some((type) => resemblesType(value, type)) === false;
  if (branches.length > 1 && ((fitsNoType && picked === undefined) || branches.every(onlyRequires))) return undefined;
  return union.evaluations[branchFor(union.of, value, field.schemaSet.tree.fits, picked)];
}

export function errorAt(field: RecordField, message: string, keyword: string, schemaPath?: string): ValidationError {
  const { value } = field;
  const error: ValidationError = { type: 'validation', path: [...field.path], message, keyword };
  if (schemaPath) error.schemaPath = schemaPath;
  // The record must not be reachable from outside, and copying a long list for each error would be slow.
  if (isContainer(value)) Object.defineProperty(error, 'data', { enumerable: true, get: () => copyJson(value).value });
  else if (value !== undefined) error.data = value;
  return error;
}

/** Turns reports into errors: one for each fault, in the order of the fields. */
export class Explainer {
  readonly #explained = new WeakMap<Evaluation, { path: Path; errors: ValidationError[] }>();

  constructor(private readonly translate: Translate) {}

  explain(evaluations: Evaluation[], field: RecordField): ValidationError[] {
    const all = new Set(evaluations);
    const failedKeywords: FailedKeyword[] = [];
    const members = new Map<Step, Evaluation[]>();
    for (const evaluation of all) {
      for (const other of evaluation.also) all.add(other);
      for (const [step, member] of evaluation.members)
        if (!members.get(step)?.push(member)) members.set(step, [member]);
      for (const failed of evaluation.failedKeywords) {
        const behind = evaluationBehind(failed, field);
        if (behind) all.add(behind);
        else failedKeywords.push(failed);
      }
    }
    const errors = this.#errorsOf(failedKeywords, field);
    for (const step of inFormOrder(members, field))
      for (const error of this.#explainMember(members.get(step) as Evaluation[], field, step)) errors.push(error);
    return errors;
  }

  #explainMember(evaluations: Evaluation[], parent: RecordField, step: Step): ValidationError[] {
    const only = evaluations.length === 1 ? evaluations[0] : undefined;
    const known = only && this.#explained.get(only);
    if (known && isChildPath(known.path, parent.path, step)) return known.errors;
    const field = parent.child(step);
    const errors = this.explain(evaluations, field);
    if (only && isContainer(field.value)) this.#explained.set(only, { path: field.path, errors });
    return errors;
  }

  #errorsOf(failedKeywords: FailedKeyword[], field: RecordField): ValidationError[] {
    const cause =
      failedKeywords.length > 1
        ? ROOT_CAUSES.map((keyword) => failedKeywords.find((failed) => failed.keyword === keyword)).find(Boolean)
        : undefined;
    const byMessage = new Map<string, ValidationError>();
    for (const failed of cause ? [cause] : failedKeywords) {
      const message = messageOf(failed, field, this.translate);
      const { node, keyword } = failed;
      if (!byMessage.has(message))
        byMessage.set(
          message,
          errorAt(field, message, keyword, node.never ? node.pointer : `${node.pointer}/${keyword}`),
        );
    }
    return [...byMessage.values()];
  }
}

function inFormOrder(members: Map<Step, unknown>, field: RecordField): Step[] {
  const steps = [...members.keys()];
  if (steps.length < 2) return steps;
  if (Array.isArray(field.value)) return (steps as number[]).sort((a, b) => a - b);
  const { keys } = field.schema;
  return [...[...keys].filter((key) => members.has(key)), ...steps.filter((step) => !keys.has(step as string))];
}
