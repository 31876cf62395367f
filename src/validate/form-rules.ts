/** Errors that come from json-editor's keywords and options, which JSON Schema knows nothing of. */
import type { Translate } from '../locales/translate.js';
import { choiceLabel } from '../present/labels.js';
import { createOption } from '../present/search-formats.js';
import { dependenciesHold, dependenciesOf } from '../record/dependencies.js';
import { sourcedChoices } from '../record/enum-source.js';
import type { RecordField } from '../record/field.js';
import { RecordScan } from '../record/scan.js';
import type { CompileTemplate } from '../record/template.js';
import { choiceKey } from '../schema/choices.js';
import { reaches } from '../schema/reach.js';
import type { Policy, SchemaSet } from '../schema/schema-tree.js';
import { asError } from '../source/as-error.js';
import { isObject } from '../source/json.js';
import { toPointer } from '../source/path.js';
import type { ValidationError } from './error.js';
import { errorAt } from './explain.js';
import { messageOf } from './messages/message.js';

const hasEnumSource = reaches((node) => node.keywords.enumSource !== undefined);
const hasDependencies = reaches((node) => dependenciesOf(node).length > 0);

/** Reports a value that the field's `enumSource` does not offer, or a template of it that throws. */
function enumSourceError(
  field: RecordField,
  compile: CompileTemplate,
  translate: Translate,
): ValidationError | undefined {
  const { value } = field;
  const isEmpty = value === undefined || value === '' || (value === null && field.schema.nullable);
  if (isEmpty) return undefined;
  try {
    const choices = sourcedChoices(field, compile);
    if (!choices || choices.keys.has(choiceKey(value)) || createOption(field)) return undefined;
    const message = translate('enumGone', { value: choiceLabel({ value }, translate) });
    return errorAt(field, message, 'enumSource');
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

/** The keys that `required_by_default` asks for, and those that `no_additional_properties` forbids. */
function policyErrors(field: RecordField, translate: Translate): ValidationError[] | undefined {
  const { schema, value } = field;
  const [node] = schema.parts;
  if (!isObject(value) || !node || schema.type !== 'object') return undefined;
  const errorFor = (key: string, keyword: string): ValidationError => {
    const child = field.child(key);
    return errorAt(child, messageOf({ keyword, node }, child, translate), keyword);
  };
  const missing = [...schema.required].filter((key) => !Object.hasOwn(value, key));
  const unknown = field.extraKeys.filter((key) => !schema.allows(key) && !schema.dormantKeys.has(key));
  const errors = [
    ...missing.map((key) => errorFor(key, 'required')),
    ...unknown.map((key) => errorFor(key, 'additionalProperties')),
  ];
  return errors.length ? errors : undefined;
}

function asksForHiddenField({ keyword, path }: ValidationError, root: RecordField): boolean {
  if (keyword !== 'required') return false;
  const lineage = root.at(path).lineage();
  return lineage.some((field) => !dependenciesHold(field));
}

export class FormRules {
  readonly #choices: RecordScan<ValidationError>;
  readonly #policy: RecordScan<ValidationError[]>;
  readonly #hasPolicy: boolean;

  constructor(policy: Policy, compile: CompileTemplate, translate: Translate) {
    this.#hasPolicy = Boolean(policy.required_by_default || policy.no_additional_properties);
    this.#choices = new RecordScan(hasEnumSource, (field) => enumSourceError(field, compile, translate));
    this.#policy = new RecordScan(
      () => this.#hasPolicy,
      (field) => policyErrors(field, translate),
    );
  }

  mayAddErrors(root: SchemaSet): boolean {
    return this.#hasPolicy || hasEnumSource(root);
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
    return errors.filter((error) => !asksForHiddenField(error, root));
  }
}
