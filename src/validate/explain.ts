import type { Wording } from '../locales/wording.js';
import type { Place } from '../record/place.js';
import type { SchemaNode } from '../schema/node.js';
import { resemblesType, typesOfAny } from '../schema/types.js';
import { branchFor, styleOf } from '../schema/union.js';
import { copyJson } from '../source/copy.js';
import { isContainer, type Json } from '../source/json.js';
import { isChildPath, type Path, type Step } from '../source/path.js';
import type { ValidationError } from './error.js';
import { messageOf, onlyRequires } from './messages.js';
import { reportOf, type Fault, type Report } from './report.js';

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
function reportBehind({ union, keyword, node }: Fault, place: Place): Report | undefined {
  const value = place.value as Json;
  const [excluded, ...more] =
    (keyword === 'not' && node.not?.length === 1 && onlyRequires(node.not[0] as SchemaNode)) || [];
  if (excluded !== undefined && !more.length && isContainer(value))
    return { faults: [], also: [], members: [[excluded, reportOf({ keyword, node })]] };
  if (!union || union.reports.includes(undefined) || styleOf(union.of) === 'constants') return undefined;

  const { branches } = union.of;
  const pinned = place.pins.get(place.path)?.get(union.of) as number | undefined;
  const fitsNoType = typesOfAny(branches)?.some((type) => resemblesType(value, type)) === false;
  if (branches.length > 1 && ((fitsNoType && pinned === undefined) || branches.every(onlyRequires))) return undefined;
  return union.reports[branchFor(union.of, value, place.slot.outline.fits, pinned)];
}

export function errorAt(place: Place, message: string, keyword: string, schemaPath?: string): ValidationError {
  const { value } = place;
  const error: ValidationError = { type: 'validation', path: [...place.path], message, keyword };
  if (schemaPath) error.schemaPath = schemaPath;
  // The record must not be reachable from outside, and copying a long list for each error would be slow.
  if (isContainer(value)) Object.defineProperty(error, 'data', { enumerable: true, get: () => copyJson(value).value });
  else if (value !== undefined) error.data = value;
  return error;
}

/** Turns reports into errors: one for each fault, in the order of the fields. */
export class Explainer {
  readonly #explained = new WeakMap<Report, { path: Path; errors: ValidationError[] }>();

  constructor(private readonly say: Wording) {}

  explain(reports: Report[], place: Place): ValidationError[] {
    const all = new Set(reports);
    const faults: Fault[] = [];
    const members = new Map<Step, Report[]>();
    for (const report of all) {
      for (const other of report.also) all.add(other);
      for (const [step, member] of report.members) if (!members.get(step)?.push(member)) members.set(step, [member]);
      for (const fault of report.faults) {
        const behind = reportBehind(fault, place);
        if (behind) all.add(behind);
        else faults.push(fault);
      }
    }
    const errors = this.#errorsOf(faults, place);
    for (const step of inFormOrder(members, place))
      for (const error of this.#explainMember(members.get(step) as Report[], place, step)) errors.push(error);
    return errors;
  }

  #explainMember(reports: Report[], parent: Place, step: Step): ValidationError[] {
    const only = reports.length === 1 ? reports[0] : undefined;
    const known = only && this.#explained.get(only);
    if (known && isChildPath(known.path, parent.path, step)) return known.errors;
    const place = parent.child(step);
    const errors = this.explain(reports, place);
    if (only && isContainer(place.value)) this.#explained.set(only, { path: place.path, errors });
    return errors;
  }

  #errorsOf(faults: Fault[], place: Place): ValidationError[] {
    const cause =
      faults.length > 1
        ? ROOT_CAUSES.map((keyword) => faults.find((fault) => fault.keyword === keyword)).find(Boolean)
        : undefined;
    const byMessage = new Map<string, ValidationError>();
    for (const fault of cause ? [cause] : faults) {
      const message = messageOf(fault, place, this.say);
      const { node, keyword } = fault;
      if (!byMessage.has(message))
        byMessage.set(
          message,
          errorAt(place, message, keyword, node.never ? node.pointer : `${node.pointer}/${keyword}`),
        );
    }
    return [...byMessage.values()];
  }
}

function inFormOrder(members: Map<Step, unknown>, place: Place): Step[] {
  const steps = [...members.keys()];
  if (steps.length < 2) return steps;
  if (Array.isArray(place.value)) return (steps as number[]).sort((a, b) => a - b);
  const { keys } = place.shape;
  return [...[...keys].filter((key) => members.has(key)), ...steps.filter((step) => !keys.has(step as string))];
}
