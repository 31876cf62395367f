/** Faults that come from json-editor's keywords and options, which JSON Schema knows nothing of. */
import type { Translate } from '../locales/translate.js';
import { choiceLabel } from '../present/labels.js';
import { dependenciesHold, dependenciesOf } from '../record/dependencies.js';
import { sourcedChoices } from '../record/enum-source.js';
import type { RecordField } from '../record/field.js';
import { RecordScan } from '../record/scan.js';
import type { CompileTemplate } from '../record/template.js';
import { choiceKey } from '../schema/choices.js';
import { reaches } from '../schema/reach.js';
import type { Policy } from '../schema/schema-tree.js';
import { asError } from '../source/as-error.js';
import { isObject } from '../source/json.js';
import { toPointer } from '../source/path.js';
import type { ValidationError } from './error.js';
import { errorAt } from './explain.js';
import { messageOf } from './messages.js';

const hasEnumSource = reaches((node) => node.keywords.enumSource !== undefined);
const hasDependencies = reaches((node) => dependenciesOf(node).length > 0);

function goneChoice(field: RecordField, compile: CompileTemplate, translate: Translate): ValidationError | undefined {
  const { value } = field;
  if (value === undefined || value === '' || (value === null && field.schema.nullable)) return undefined;
  try {
    const isGone = sourcedChoices(field, compile)?.keys.has(choiceKey(value)) === false;
    return isGone
      ? errorAt(field, translate('enumGone', { value: choiceLabel({ value }, translate) }), 'enumSource')
      : undefined;
  } catch (thrown) {
    const error = asError(thrown);
    return {
      type: 'error',
      path: [...field.path],
      message: translate('templateFailed', { detail: error.message }),
      error,
    };
  }
}

function policyErrors(field: RecordField, translate: Translate): ValidationError[] | undefined {
  const { schema, value } = field;
  const [node] = schema.parts;
  if (!isObject(value) || !node || schema.type !== 'object') return undefined;
  const failedKeywords = [
    ...[...schema.required].filter((key) => !Object.hasOwn(value, key)).map((key) => [key, 'required'] as const),
    ...field.extraKeys
      .filter((key) => !schema.allows(key) && !schema.dormantKeys.has(key))
      .map((key) => [key, 'additionalProperties'] as const),
  ];
  return failedKeywords.length
    ? failedKeywords.map(([key, keyword]) =>
        errorAt(field.child(key), messageOf({ keyword, node }, field.child(key), translate), keyword),
      )
    : undefined;
}

export class FormRules {
  readonly #choices: RecordScan<ValidationError>;
  readonly #policy: RecordScan<ValidationError[]>;

  constructor(policy: Policy, compile: CompileTemplate, translate: Translate) {
    const hasPolicy = Boolean(policy.required_by_default || policy.no_additional_properties);
    this.#choices = new RecordScan(hasEnumSource, (field) => goneChoice(field, compile, translate));
    this.#policy = new RecordScan(
      () => hasPolicy,
      (field) => policyErrors(field, translate),
    );
  }

  /** Adds to the schema's errors, and drops those that ask for a field that its dependencies hide. */
  amend(schemaErrors: ValidationError[], root: RecordField): ValidationError[] {
    let errors = schemaErrors;
    const added = [...this.#choices.run(root), ...this.#policy.run(root).flat()];
    if (added.length) {
      const reported = new Set(errors.map((error) => toPointer(error.path)));
      errors = errors.concat(added.filter((error) => !reported.has(toPointer(error.path))));
    }
    if (!errors.length || !hasDependencies(root.schemaSet)) return errors;
    return errors.filter(
      (error) =>
        error.keyword !== 'required' ||
        root
          .at(error.path)
          .lineage()
          .every((field) => dependenciesHold(field)),
    );
  }
}
