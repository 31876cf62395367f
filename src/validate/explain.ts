import type { Translate } from '../locales/translate.js';
import type { RecordField } from '../record/field.js';
import { branchFor } from '../schema/best-branch.js';
import { UNANSWERED } from '../schema/picks.js';
import type { ResolvedUnion } from '../schema/resolution.js';
import { resemblesType, typesOfAny } from '../schema/types.js';
import { styleOf } from '../schema/union.js';
import { copyJson } from '../source/copy.js';
import { isContainer, isObject, own, type Json } from '../source/json.js';
import { isChildPath, type Path, type Step } from '../source/path.js';
import type { ValidationError } from './error.js';
import {
  failedEvaluation,
  memberEvaluation,
  type Evaluation,
  type FailedKeyword,
  type FailedUnion,
} from './evaluation.js';
import { customMessage } from './messages/custom.js';
import { loadedWording } from './messages/load.js';
import { messageOf } from './messages/message.js';
import { correctionMessage } from './messages/value.js';
import { excludedKeys, onlyRequires } from './required-keys.js';

/** When a value fails one of these keywords, its other errors follow from that. The first is the most basic. */
const ROOT_CAUSES = [
  'additionalProperties',
  'unevaluatedProperties',
  'properties',
  'required',
  'type',
  'const',
  'enum',
];

/** Of the limits that one text or number fails, the one whose message helps most comes first. */
const TELLING_KEYWORDS = ['format', 'minLength', 'maxLength', 'pattern'];

/** `not: { required: [key] }` is reported at that key, where it can be fixed. */
function excludedKeyEvaluation({ keyword, node }: FailedKeyword, field: RecordField): Evaluation | undefined {
  const keys = excludedKeys(node);
  if (keys.length !== 1 || !isContainer(field.value)) return undefined;
  return memberEvaluation(keys[0] as string, failedEvaluation({ keyword, node }));
}

/** A failed union is reported by the errors of the branch that is shown, unless it has a better message itself. */
function shownBranchEvaluation(
  { of, evaluations }: FailedUnion,
  field: RecordField,
  shown: number | undefined,
): Evaluation | undefined {
  const fitsSeveral = evaluations.includes(undefined);
  if (fitsSeveral || styleOf(of) === 'constants') return undefined;

  const value = field.value as Json;
  const { branches } = of;
  const picked = field.picks.get(field.path)?.branches?.get(of);
  const fitsNoType = typesOfAny(branches)?.some((type) => resemblesType(value, type)) === false;
  const concernsAllBranches = (fitsNoType && picked === undefined) || branches.every(onlyRequires);
  if (branches.length > 1 && concernsAllBranches) return undefined;
  return evaluations[shown ?? branchFor(of, value, field.schemaSet.tree.fits)];
}

/** While no branch is shown, all that can be said is to answer the question. */
function unansweredEvaluation({ node }: FailedKeyword, { role }: ResolvedUnion, field: RecordField): Evaluation {
  if (role.kind !== 'decided') return failedEvaluation({ keyword: 'required', node });
  const isAbsent = own(field.value, role.key) === undefined;
  return memberEvaluation(role.key, failedEvaluation({ keyword: isAbsent ? 'required' : 'not', node }));
}

/** An evaluation that says more than the failed keyword itself does, and is reported in its place. */
function detailOf(failed: FailedKeyword, field: RecordField, isForForm: boolean): Evaluation | undefined {
  const { keyword, union } = failed;
  if (keyword === 'not') return excludedKeyEvaluation(failed, field);
  if (!union) return undefined;
  const resolved = field.schema.resolvedUnions.find((candidate) => candidate.union === union.of);
  if (resolved?.index !== UNANSWERED) return shownBranchEvaluation(union, field, resolved?.index);
  // Outside the form there is no list to pick from, and the nearest branch's errors say more.
  const canBeAnswered = resolved.role.kind === 'decided' ? isObject(field.value) : isForForm;
  return canBeAnswered ? unansweredEvaluation(failed, resolved, field) : shownBranchEvaluation(union, field, undefined);
}

function firstOf(keywords: string[], failedKeywords: FailedKeyword[]): FailedKeyword | undefined {
  return keywords.map((keyword) => failedKeywords.find((failed) => failed.keyword === keyword)).find(Boolean);
}

/** The most basic failure alone, if there is one that explains the others. */
function worthReporting(failedKeywords: FailedKeyword[], field: RecordField, translate: Translate): FailedKeyword[] {
  if (failedKeywords.length < 2) return failedKeywords;
  const cause = firstOf(ROOT_CAUSES, failedKeywords);
  if (cause) return [cause];
  if (isContainer(field.value)) {
    // The row that `contains` asks for is the one that an empty list lacks.
    const lacksRow = own(field.value, 0) === undefined && firstOf(['contains'], failedKeywords);
    return failedKeywords.filter(({ keyword }) => !lacksRow || keyword !== 'minItems');
  }
  // One wrong value is one error. What a schema has worded itself is all said, and so are the page's own keywords.
  const ofPage = failedKeywords.filter((failed) => failed.message !== undefined);
  const standard = failedKeywords.filter((failed) => failed.message === undefined);
  const worded = standard.filter((failed) => customMessage(failed, field, translate));
  const telling = firstOf(TELLING_KEYWORDS, standard) ?? standard[0] ?? [];
  return (worded.length ? worded : [telling].flat()).concat(ofPage);
}

/** Sorts all that failed at one field into its own keywords, and the evaluations of each of its members. */
function flatten(
  evaluations: Evaluation[],
  field: RecordField,
  isForForm: boolean,
  translate: Translate,
): { failedKeywords: FailedKeyword[]; members: Map<Step, Evaluation[]> } {
  const failedKeywords: FailedKeyword[] = [];
  const members = new Map<Step, Evaluation[]>();
  // The loop also visits the evaluations that are added to the set on the way.
  const all = new Set(evaluations);
  for (const evaluation of all) {
    for (const other of evaluation.also) all.add(other);
    for (const [step, member] of evaluation.members) {
      const ofStep = members.get(step);
      if (ofStep) ofStep.push(member);
      else members.set(step, [member]);
    }
    for (const failed of evaluation.failedKeywords) {
      // A schema's `error_oneOf` takes the place of the branch's errors. Those inside a group still mark their fields.
      const isWorded =
        failed.union && !isContainer(field.value) && loadedWording.stockMessage?.(failed, field, translate);
      const detail = isWorded ? undefined : detailOf(failed, field, isForForm);
      if (detail) all.add(detail);
      else failedKeywords.push(failed);
    }
  }
  return { failedKeywords, members };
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

/** Turns evaluations into errors: one for each thing to fix, in the order of the fields. */
export class Explainer {
  /** The errors of each group and row, reused while its evaluation and its path stay the same. */
  readonly #explained = new WeakMap<Evaluation, { path: Path; errors: ValidationError[] }>();

  constructor(
    private readonly translate: Translate,
    private readonly isForForm = false,
  ) {}

  explain(evaluations: Evaluation[], field: RecordField): ValidationError[] {
    const { failedKeywords, members } = flatten(evaluations, field, this.isForForm, this.translate);
    const errors = this.#errorsOf(failedKeywords, field);
    for (const step of inFormOrder(members, field)) {
      // Not spread into push(): a long list can have more errors than a call takes arguments.
      for (const error of this.#explainMember(members.get(step) as Evaluation[], field, step)) errors.push(error);
    }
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
    const byMessage = new Map<string, ValidationError>();
    for (const failed of worthReporting(failedKeywords, field, this.translate)) {
      const message =
        (this.isForForm && correctionMessage(failed, field, this.translate)) ||
        messageOf(failed, field, this.translate);
      if (byMessage.has(message)) continue;
      const { node, keyword } = failed;
      const schemaPath = node.never ? node.pointer : `${node.pointer}/${keyword}`;
      const error = errorAt(field, message, keyword, schemaPath);
      if (node.failure) error.error = node.failure;
      byMessage.set(message, error);
    }
    return [...byMessage.values()];
  }
}

function inFormOrder(members: Map<Step, unknown>, field: RecordField): Step[] {
  const steps = [...members.keys()];
  if (steps.length < 2) return steps;
  if (Array.isArray(field.value)) return (steps as number[]).sort((a, b) => a - b);
  const { keys } = field.schema;
  const named = [...keys].filter((key) => members.has(key));
  const others = steps.filter((step) => !keys.has(step as string));
  return [...named, ...others];
}
