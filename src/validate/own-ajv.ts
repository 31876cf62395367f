import { isDataReference } from '../schema/keyword-forms.js';
import { ASSERTIONS, KNOWN_KEYWORDS } from '../schema/keywords.js';
import type { SchemaNode } from '../schema/node.js';
import { own, type Json, type JsonObject } from '../source/json.js';
import { fromPointer, toPointer, valueAt, type Path } from '../source/path.js';
import { emptyEvaluation, failedEvaluation, type Evaluation } from './evaluation.js';

/** What is used of a page's own Ajv 8, of any draft. */
export interface AjvInstance {
  compile(schema: never): unknown;
  getKeyword(keyword: string): unknown;
  getSchema(key: string): { schema: unknown } | undefined;
  formats: object;
  opts: object;
}

interface Compiled {
  (value: Json, context?: object): unknown;
  errors?: { keyword: string; instancePath: string; schemaPath: string; message?: string }[] | null;
}

/** Where the value being checked stands in its record. */
export interface Whereabouts {
  root: Json;
  path: Path;
}

/** For the time of a compile: all errors are wanted, and nothing may change the record. */
const COMPILE_OPTIONS = {
  allErrors: true,
  coerceTypes: false,
  useDefaults: false,
  removeAdditional: false,
  validateSchema: false,
  strictSchema: false,
  strictTypes: false,
};

function dataAt(pointer: string, { root, path }: Whereabouts): Json | undefined {
  const up = Number.parseInt(pointer, 10);
  if (Number.isNaN(up)) return valueAt(root, fromPointer(pointer));
  const start = path.slice(0, Math.max(0, path.length - up));
  return pointer.endsWith('#') ? start.at(-1) : valueAt(root, [...start, ...fromPointer(pointer)]);
}

/** Brings in what a page has taught its own Ajv: keywords, formats, schemas by name, and `$data`. */
export class OwnAjv {
  readonly #compiled = new Map<SchemaNode, Compiled | undefined>();

  constructor(
    private readonly ajv: AjvInstance,
    private readonly checksFormats: boolean,
  ) {}

  get readsData(): boolean {
    return own(this.ajv.opts as Json, '$data') === true;
  }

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

  /** The node's rules, with the values that its `$data` point at. */
  rulesOf({ rules }: SchemaNode, where: Whereabouts | undefined): JsonObject {
    const keywords = this.readsData
      ? Object.keys(rules).filter((keyword) => ASSERTIONS.has(keyword) && isDataReference(rules[keyword]))
      : [];
    const filled = keywords.map((keyword) => [keyword, where && dataAt(own(rules[keyword], '$data') as string, where)]);
    return filled.length ? ({ ...rules, ...Object.fromEntries(filled) } as JsonObject) : rules;
  }

  evaluate(node: SchemaNode, value: Json, where: Whereabouts | undefined): Evaluation | undefined {
    if (!this.#compiled.has(node)) this.#compiled.set(node, this.#compile(node));
    const validate = this.#compiled.get(node);
    const context = where && {
      rootData: where.root,
      instancePath: toPointer(where.path),
      parentDataProperty: where.path.at(-1),
      parentData: where.path.length ? valueAt(where.root, where.path.slice(0, -1)) : undefined,
    };
    if (!validate || validate(value, context)) return undefined;

    const all = validate.errors ?? [];
    // A macro keyword also reports the keywords that it expands to.
    const outermost = all.filter(({ schemaPath }) => schemaPath.split('/').length <= 2);
    const evaluation = emptyEvaluation();
    for (const { keyword, instancePath, message } of outermost.length ? outermost : all) {
      const inside = fromPointer(instancePath).slice(where?.path.length ?? 0);
      const steps = inside.map((step, depth) =>
        Array.isArray(valueAt(value, inside.slice(0, depth))) ? Number(step) : step,
      );
      const failed = { keyword, node, message: keyword === 'format' ? undefined : message };
      evaluation.also.push(
        steps.reduceRight<Evaluation>(
          (inner, step) => ({ ...emptyEvaluation(), members: [[step, inner]] }),
          failedEvaluation(failed),
        ),
      );
    }
    return evaluation;
  }

  #compile({ rules }: SchemaNode): Compiled | undefined {
    const keywords = Object.keys(rules).filter(
      (keyword) => !KNOWN_KEYWORDS.has(keyword) && this.ajv.getKeyword(keyword),
    );
    if (this.checksFormats && this.hasFormat(rules.format)) keywords.push('format');
    if (!keywords.length) return undefined;
    const schema = Object.fromEntries(keywords.map((keyword) => [keyword, rules[keyword]]));
    const { opts } = this.ajv;
    this.ajv.opts = { ...opts, ...COMPILE_OPTIONS };
    try {
      return this.ajv.compile(schema as never) as Compiled;
    } finally {
      this.ajv.opts = opts;
    }
  }
}
