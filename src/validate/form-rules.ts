/** Faults that come from json-editor's keywords and options, which JSON Schema knows nothing of. */
import type { Wording } from '../locales/wording.js';
import { dependenciesHold, dependenciesOf } from '../record/dependencies.js';
import { sourcedChoices } from '../record/enum-source.js';
import type { Place } from '../record/place.js';
import { Survey } from '../record/survey.js';
import type { CompileTemplate } from '../record/template.js';
import { choiceKey } from '../schema/choices.js';
import type { Policy } from '../schema/outline.js';
import { reaches } from '../schema/reach.js';
import { isObject } from '../source/json.js';
import { toPointer } from '../source/path.js';
import { asError, type ValidationError } from './error.js';
import { errorAt } from './explain.js';
import { choiceLabel } from './labels.js';
import { messageOf } from './messages.js';

const hasEnumSource = reaches((node) => node.keywords.enumSource !== undefined);
const hasDependencies = reaches((node) => dependenciesOf(node).length > 0);

function goneChoice(place: Place, compile: CompileTemplate, say: Wording): ValidationError | undefined {
  const { value } = place;
  if (value === undefined || value === '' || (value === null && place.shape.nullable)) return undefined;
  try {
    const isGone = sourcedChoices(place, compile)?.keys.has(choiceKey(value)) === false;
    return isGone ? errorAt(place, say('enumGone', { value: choiceLabel({ value }, say) }), 'enumSource') : undefined;
  } catch (thrown) {
    const error = asError(thrown);
    return { type: 'error', path: [...place.path], message: say('templateFailed', { detail: error.message }), error };
  }
}

function policyErrors(place: Place, say: Wording): ValidationError[] | undefined {
  const { shape, value } = place;
  const [node] = shape.parts;
  if (!isObject(value) || !node || shape.type !== 'object') return undefined;
  const faults = [
    ...[...shape.required].filter((key) => !Object.hasOwn(value, key)).map((key) => [key, 'required'] as const),
    ...place.extraKeys
      .filter((key) => !shape.allows(key) && !shape.dormantKeys.has(key))
      .map((key) => [key, 'additionalProperties'] as const),
  ];
  return faults.length
    ? faults.map(([key, keyword]) =>
        errorAt(place.child(key), messageOf({ keyword, node }, place.child(key), say), keyword),
      )
    : undefined;
}

export class FormRules {
  readonly #choices: Survey<ValidationError>;
  readonly #policy: Survey<ValidationError[]>;

  constructor(policy: Policy, compile: CompileTemplate, say: Wording) {
    const hasPolicy = Boolean(policy.required_by_default || policy.no_additional_properties);
    this.#choices = new Survey(hasEnumSource, (place) => goneChoice(place, compile, say));
    this.#policy = new Survey(
      () => hasPolicy,
      (place) => policyErrors(place, say),
    );
  }

  /** Adds to the schema's errors, and drops those that ask for a field that its dependencies hide. */
  amend(schemaErrors: ValidationError[], root: Place): ValidationError[] {
    let errors = schemaErrors;
    const added = [...this.#choices.run(root), ...this.#policy.run(root).flat()];
    if (added.length) {
      const reported = new Set(errors.map((error) => toPointer(error.path)));
      errors = errors.concat(added.filter((error) => !reported.has(toPointer(error.path))));
    }
    if (!errors.length || !hasDependencies(root.slot)) return errors;
    return errors.filter(
      (error) =>
        error.keyword !== 'required' ||
        root
          .at(error.path)
          .lineage()
          .every((place) => dependenciesHold(place)),
    );
  }
}
