import { english, type Translate } from '../locales/translate.js';
import { RecordField } from '../record/field.js';
import { compileBuiltIn, type CompileTemplate } from '../record/template.js';
import type { SchemaNode } from '../schema/node.js';
import type { ExactValue } from '../source/exact-value.js';
import type { Json } from '../source/json.js';
import { checkFailedError } from './check-failed.js';
import { DeadEnds } from './dead-ends.js';
import type { ValidationError } from './error.js';
import { OUT_OF_TIME } from './evaluator.js';
import { Explainer } from './explain.js';
import { FormRules } from './form-rules.js';
import { prepareSchema, type PreparedSchema, type PrepareOptions } from './prepare.js';

/** Loads a schema, and gives its validator in English. */
export async function createValidator(document: Json, options?: PrepareOptions): Promise<Validator> {
  return new Validator(await prepareSchema(document, options));
}

/** Validates records under one schema, and words their errors in one language. @deferred */
export class Validator {
  readonly #explainer: Explainer;
  readonly #formRules: FormRules;
  readonly #deadEnds: DeadEnds | undefined;

  constructor(
    readonly schema: PreparedSchema,
    private readonly translate: Translate = english,
    compile: CompileTemplate = compileBuiltIn,
    /** The form asks only for what a person can give. Without this, the verdict is the standard's. */
    isForForm = false,
  ) {
    this.#explainer = new Explainer(translate, isForForm);
    this.#deadEnds = isForForm ? new DeadEnds(translate) : undefined;
    this.#formRules = new FormRules(schema.tree.policy, compile, translate);
  }

  /** A record under this schema. */
  rootOf(record: ExactValue): RecordField {
    return RecordField.root(this.schema.tree.root, record);
  }

  /** Whether a value is known to be valid at a glance. It may be a caller's own, and need not be JSON. */
  passesWhole(value: unknown): boolean {
    const { tree, evaluator } = this.schema;
    return !this.#formRules.mayAddErrors(tree.root) && evaluator.passesWhole(tree.root.nodes[0] as SchemaNode, value);
  }

  validate(root: RecordField): ValidationError[] {
    return this.validateUntil(root, Infinity) as ValidationError[];
  }

  /** Nothing if the deadline, a time of `performance.now()`, came first. The next call goes on from there. */
  validateUntil(root: RecordField, deadline: number): ValidationError[] | undefined {
    try {
      const node = root.schemaSet.nodes[0] as SchemaNode;
      const evaluation = this.schema.evaluator.evaluateRecord(node, root.value as Json, deadline, root.exact?.digits);
      const errors = evaluation ? this.#explainer.explain([evaluation], root) : [];
      const amended = this.#formRules.amend(errors, root);
      return this.#deadEnds?.amend(amended, root) ?? amended;
    } catch (thrown) {
      if (thrown === OUT_OF_TIME) return undefined;
      return [checkFailedError(thrown, this.translate)];
    }
  }
}
