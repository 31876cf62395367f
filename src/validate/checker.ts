import type { Wording } from '../locales/wording.js';
import type { Place } from '../record/place.js';
import type { CompileTemplate } from '../record/template.js';
import { loadSchema, type LoadOptions } from '../schema/load.js';
import type { SchemaNode } from '../schema/node.js';
import { Outline, type Policy } from '../schema/outline.js';
import type { Json } from '../source/json.js';
import { Assertions } from './assertions.js';
import { asError, type ValidationError } from './error.js';
import { Examiner, OUT_OF_TIME } from './examiner.js';
import { Explainer } from './explain.js';
import { FormRules } from './form-rules.js';
import { loadJudge } from './judge.js';
import { OwnAjv, type AjvInstance } from './own-ajv.js';
import { guardSlowPatterns } from './patterns/guard.js';

export interface CheckOptions extends LoadOptions {
  formats?: boolean | undefined;
  ajv?: AjvInstance | undefined;
  policy?: Policy | undefined;
}

/** A schema that is ready to be drawn and to check records. */
export interface PreparedSchema {
  outline: Outline;
  examiner: Examiner;
}

export async function prepareSchema(document: Json, options: CheckOptions = {}): Promise<PreparedSchema> {
  const { formats = true, ajv, policy } = options;
  const ownAjv = ajv && new OwnAjv(ajv, formats);
  const lookUp = (url: string): unknown => ownAjv?.schemaNamed(url);
  const [{ root, nodes }, judge] = await Promise.all([
    loadSchema(document, { ...options, lookUp, dataReferences: ownAjv?.readsData }),
    loadJudge(),
  ]);
  const examiner = new Examiner(
    new Assertions(await guardSlowPatterns(judge, nodes), (format) => formats && !ownAjv?.hasFormat(format)),
    ownAjv,
  );
  return { examiner, outline: new Outline(root, examiner.fits, policy) };
}

/** Checks records under one schema, in one language. */
export class Checker {
  readonly #explainer: Explainer;
  readonly #formRules: FormRules;

  constructor(
    private readonly schema: PreparedSchema,
    compile: CompileTemplate,
    private readonly say: Wording,
  ) {
    this.#explainer = new Explainer(say);
    this.#formRules = new FormRules(schema.outline.policy, compile, say);
  }

  check(root: Place): ValidationError[] {
    return this.checkUntil(root, Infinity) as ValidationError[];
  }

  /** Nothing if the deadline, a time of `performance.now()`, came first. The next call goes on from there. */
  checkUntil(root: Place, deadline: number): ValidationError[] | undefined {
    try {
      const report = this.schema.examiner.examineRecord(root.slot.nodes[0] as SchemaNode, root.value as Json, deadline);
      return this.#formRules.amend(report ? this.#explainer.explain([report], root) : [], root);
    } catch (thrown) {
      if (thrown === OUT_OF_TIME) return undefined;
      const error = asError(thrown);
      return [{ type: 'error', path: [], message: this.say('checkFailed', { detail: error.message }), error }];
    }
  }
}
