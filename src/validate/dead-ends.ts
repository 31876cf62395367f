/** Makes each error of the form one that a person can correct. The standard's own verdict knows nothing of this. */

import type { Translate } from '../locales/translate.js';
import { isLeftToServer } from '../record/corrections.js';
import type { RecordField } from '../record/field.js';
import { UNANSWERED } from '../schema/picks.js';
import { reaches } from '../schema/reach.js';
import { mentionedKeys } from '../schema/union.js';
import { own } from '../source/json.js';
import { toPointer } from '../source/path.js';
import type { ValidationError } from './error.js';
import { errorAt } from './explain.js';
import { missingMessage } from './messages/value.js';

const canBeDeadEnd = reaches(({ keywords, conditions, unions }) => {
  const marks = [keywords.readOnly, keywords.readonly, keywords.disabled, own(keywords.attr, 'readonly')];
  return marks.includes(true) || conditions !== undefined || unions !== undefined;
});

/** The field that has to be answered before this required one is shown or asked for. */
function awaitedField({ parent, step, isRequired, isDeclared }: RecordField): RecordField | undefined {
  if (!parent || typeof step !== 'string' || (isRequired && isDeclared)) return undefined;
  const { waitingConditions, resolvedUnions } = parent.schema;
  const waiting = waitingConditions.find(({ then }) => mentionedKeys(then).has(step));
  if (waiting) return parent.child(waiting.key);
  const role = isDeclared ? undefined : resolvedUnions.find(({ index }) => index === UNANSWERED)?.role;
  if (!role) return undefined;
  return role.kind === 'decided' ? parent.child(role.key) : parent;
}

export class DeadEnds {
  /** What each error comes to, or `null` if it is dropped. An unchanged row gives the same errors at each keystroke. */
  readonly #outcomes = new WeakMap<ValidationError, ValidationError | null>();

  constructor(private readonly translate: Translate) {}

  amend(errors: ValidationError[], root: RecordField): ValidationError[] {
    if (!errors.length || !canBeDeadEnd(root.schemaSet)) return errors;
    const outcomes = errors.map((error) => this.#outcomeOf(error, root));
    if (outcomes.every((outcome, index) => outcome === errors[index])) return errors;
    const reported = new Set(errors.map(({ path }) => toPointer(path)));
    return outcomes.filter((outcome, index): outcome is ValidationError => {
      if (!outcome || outcome === errors[index]) return outcome !== null;
      // Several errors may lead to one field, which may have its own error too.
      const pointer = toPointer(outcome.path);
      const isNew = !reported.has(pointer);
      reported.add(pointer);
      return isNew;
    });
  }

  #outcomeOf(error: ValidationError, root: RecordField): ValidationError | null {
    if (error.keyword !== 'required') return error;
    const known = this.#outcomes.get(error);
    if (known !== undefined) return known;
    const field = root.at(error.path);
    const awaited = awaitedField(field);
    let outcome = isLeftToServer(field) ? null : error;
    if (outcome && awaited)
      outcome = errorAt(awaited, missingMessage(awaited, this.translate), 'required', error.schemaPath);
    this.#outcomes.set(error, outcome);
    return outcome;
  }
}
