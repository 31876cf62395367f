import { FORMAT_LIMITS, KNOWN_KEYWORDS } from '../schema/keywords.js';
import type { SchemaNode } from '../schema/node.js';
import type { Json } from '../source/json.js';
import { fromPointer, toPointer, valueAt } from '../source/path.js';
import { emptyEvaluation, failedEvaluation, memberEvaluation, type Evaluation } from './evaluation.js';
import { FORMATS } from './formats.js';
import type { ValueLocation } from './location.js';

/** What is used of a page's own Ajv 8, of any draft. */
export interface AjvInstance {
  compile(schema: never): unknown;
  getKeyword(keyword: string): unknown;
  getSchema(key: string): { schema: unknown } | undefined;
  formats: object;
  opts: object;
}

interface AjvError {
  keyword: string;
  instancePath: string;
  schemaPath: string;
  message?: string;
}

interface AjvValidate {
  (value: Json, context?: object): unknown;
  errors?: AjvError[] | null;
}

/** Set while compiling: all errors are wanted, and nothing may change the record. */
const COMPILE_OPTIONS = {
  allErrors: true,
  coerceTypes: false,
  useDefaults: false,
  removeAdditional: false,
  validateSchema: false,
  strictSchema: false,
  strictTypes: false,
};

/** What Ajv tells a keyword about the value's surroundings. */
function contextOf({ root, path }: ValueLocation): object {
  return {
    rootData: root,
    instancePath: toPointer(path),
    parentDataProperty: path.at(-1),
    parentData: path.length ? valueAt(root, path.slice(0, -1)) : undefined,
  };
}

/** A macro keyword also reports the keywords that it expands to. Those are left out. */
function outermostErrors(errors: AjvError[]): AjvError[] {
  const outermost = errors.filter(({ schemaPath }) => schemaPath.split('/').length <= 2);
  return outermost.length ? outermost : errors;
}

/** One of Ajv's errors, as an evaluation of `value`, which is `depth` steps below the root. */
function evaluationOf(error: AjvError, node: SchemaNode, value: Json, depth: number): Evaluation {
  const { keyword, instancePath } = error;
  // The form has its own, translated message for a format.
  const message = keyword === 'format' ? undefined : error.message;
  const keys = fromPointer(instancePath).slice(depth);
  const steps = keys.map((key, index) => {
    const isRow = Array.isArray(valueAt(value, keys.slice(0, index)));
    return isRow ? Number(key) : key;
  });
  let evaluation = failedEvaluation({ keyword, node, message });
  for (const step of steps.reverse()) evaluation = memberEvaluation(step, evaluation);
  return evaluation;
}

/** Uses what a page has added to its own Ajv: keywords, formats, and schemas by name. */
export class OwnAjv {
  readonly #compiled = new Map<SchemaNode, AjvValidate | undefined>();

  constructor(
    private readonly ajv: AjvInstance,
    private readonly checksFormats: boolean,
  ) {}

  hasFormat(format: Json | undefined): boolean {
    return typeof format === 'string' && Object.hasOwn(this.ajv.formats, format);
  }

  schemaNamed(url: string): unknown {
    try {
      return this.ajv.getSchema(url)?.schema;
    } catch {
      return undefined;
    }
  }

  /** Evaluates the node's keywords and formats that are the page's own. Nothing if the value passes them. */
  evaluate(node: SchemaNode, value: Json, location: ValueLocation | undefined): Evaluation | undefined {
    if (!this.#compiled.has(node)) this.#compiled.set(node, this.#compile(node));
    const validate = this.#compiled.get(node);
    if (!validate) return undefined;
    const isValid = validate(value, location && contextOf(location));
    if (isValid) return undefined;
    const depth = location?.path.length ?? 0;
    const errors = outermostErrors(validate.errors ?? []);
    return { ...emptyEvaluation(), also: errors.map((error) => evaluationOf(error, node, value, depth)) };
  }

  #compile({ rules }: SchemaNode): AjvValidate | undefined {
    const hasFormat = this.checksFormats && this.hasFormat(rules.format);
    // Only the page's Ajv knows the order of a format that the page has defined.
    const ordersFormat = hasFormat && !FORMATS.has(rules.format as string);
    const isPagesOwn = (keyword: string): boolean =>
      !KNOWN_KEYWORDS.has(keyword) || (ordersFormat && FORMAT_LIMITS.includes(keyword));
    const keywords = Object.keys(rules).filter((keyword) => isPagesOwn(keyword) && this.ajv.getKeyword(keyword));
    if (hasFormat) keywords.push('format');
    if (!keywords.length) return undefined;
    const schema = Object.fromEntries(keywords.map((keyword) => [keyword, rules[keyword]]));
    const { opts } = this.ajv;
    this.ajv.opts = { ...opts, ...COMPILE_OPTIONS };
    try {
      return this.ajv.compile(schema as never) as AjvValidate;
    } finally {
      this.ajv.opts = opts;
    }
  }
}
