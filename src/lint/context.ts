import { dialectOf, namedDraft, type Draft } from '../schema/draft.js';
import { loadSchema, type LoadedSchema, type LoadOptions } from '../schema/load.js';
import { InputError } from '../source/input-error.js';
import { isObject, own, type Json } from '../source/json.js';
import { fromPointer, toPointer, type Path } from '../source/path.js';
import type { Source } from '../source/source.js';
import { PatternTester } from '../validate/patterns/tester.js';
import { metaSchemaErrorsOf, type MetaSchemaError } from './meta-schema-errors.js';
import type { Profile, Report, Rule, RuleContext, Subschema } from './rule.js';
import { serverViewOf, type ServerView } from './server-view.js';
import { subschemasOf } from './subschemas.js';

/** The project's own rules see more than a site's do, and can report on the text itself. */
export interface BuiltInRule extends Rule<Context> {
  /** Runs also on a file that gave no value. */
  readsText?: boolean;
  check(context: Context): Iterable<TextReport> | Promise<Iterable<TextReport>>;
}

export interface TextReport extends Report {
  /** In the text, for a fault that has no place in the value. */
  offset?: number;
  /** `--fix` mends it in the text, before any rule's own fixes. */
  isMended?: boolean;
}

/** One file being linted. What several rules need is worked out once. */
export class Context implements RuleContext {
  readonly schema: Json;
  readonly subschemas: readonly Subschema[];
  readonly draft: Draft;
  readonly patterns = new PatternTester();
  #server?: ServerView;
  #graph?: Promise<LoadedSchema | InputError>;
  #metaSchemaErrors?: Promise<MetaSchemaError[]>;

  constructor(
    readonly source: Source,
    readonly profile: Profile,
    private readonly loadOptions: LoadOptions,
  ) {
    this.schema = source.exact?.value ?? null;
    this.subschemas = subschemasOf(this.schema);
    const isFourth =
      profile === 'hydroshare' &&
      (!namedDraft(this.schema) || String(own(this.schema, '$schema')).includes('/draft-04/'));
    this.draft = isFourth ? '04' : dialectOf(this.schema).draft;
  }

  get server(): ServerView {
    return (this.#server ??= serverViewOf(this.schema));
  }

  /** The schema with its references followed, or why it could not be loaded at all. */
  get graph(): Promise<LoadedSchema | InputError> {
    const options = {
      ...this.loadOptions,
      tolerant: true,
      draft: this.profile === 'hydroshare' ? this.draft : undefined,
    };
    return (this.#graph ??= loadSchema(isObject(this.schema) ? this.schema : {}, options).catch((error: unknown) => {
      if (error instanceof InputError) return error;
      throw error;
    }));
  }

  /** The graph, if values can be checked against it. */
  async soundGraph(): Promise<LoadedSchema | undefined> {
    const graph = await this.graph;
    return graph instanceof InputError || graph.faults.some((fault) => !fault.keyword) ? undefined : graph;
  }

  get metaSchemaErrors(): Promise<MetaSchemaError[]> {
    return (this.#metaSchemaErrors ??= metaSchemaErrorsOf(this.schema, this.subschemas, this.draft));
  }

  /** A test of whether `meta-schema` reports a path, so that another rule need not. */
  async malformed(): Promise<(path: Path) => boolean> {
    const pointers = new Set((await this.metaSchemaErrors).map(({ path }) => toPointer(path)));
    return (path) => pointers.size > 0 && pointers.has(toPointer(path));
  }

  /** The path of a node's pointer; nothing for a node of another file. */
  pathOf(pointer: string): Path | undefined {
    let value: Json | undefined = this.schema;
    const steps = pointer.startsWith('#') ? fromPointer(pointer) : undefined;
    return steps?.map((step) => {
      const typed = Array.isArray(value) ? Number(step) : step;
      value = own(value, step);
      return typed;
    });
  }
}
