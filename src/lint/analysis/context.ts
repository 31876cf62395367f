import { dialectOf, namedDraft, type Draft } from '../../schema/draft.js';
import { loadSchema, type LoadedSchema, type LoadOptions } from '../../schema/load.js';
import { InputError } from '../../source/input-error.js';
import { isObject, own, type Json } from '../../source/json.js';
import { fromPointer, toPointer, type Path } from '../../source/path.js';
import type { Source } from '../../source/source.js';
import { readAsPython } from '../python/read-pattern.js';
import { metaSchemaErrorsOf, type MetaSchemaError } from './meta-schema-errors.js';
import type { Profile, RuleContext, Subschema } from './rule-types.js';
import { serverViewOf, type ServerView } from './server-view.js';
import { patternsIn, subschemasOf } from './subschemas.js';

/** HydroShare reads a schema as draft-04 unless it names another draft. */
function draftToLintAs(schema: Json, profile: Profile): Draft {
  if (profile === 'hydroshare') {
    const namesDraft04 = (): boolean => String(own(schema, '$schema')).includes('/draft-04/');
    if (!namedDraft(schema) || namesDraft04()) return '04';
  }
  return dialectOf(schema).draft;
}

/** HydroShare takes such a pattern, so it is no error there. */
function isPatternOnlyForPython({ owner, keyword, path }: MetaSchemaError): boolean {
  const patterns = patternsIn(owner.schema).filter(({ steps }) => steps[0] === keyword);
  const isAboutPatterns = patterns.length > 0 && path.length === owner.path.length + 1;
  return isAboutPatterns && patterns.every(({ source }) => !readAsPython(source).refusal);
}

/** One file being linted. What several rules need is worked out once, on first use. */
export class LintContext implements RuleContext {
  readonly schema: Json;
  readonly subschemas: readonly Subschema[];
  readonly draft: Draft;
  #server?: ServerView;
  #loaded?: Promise<LoadedSchema | InputError>;
  #metaSchemaErrors?: Promise<MetaSchemaError[]>;

  constructor(
    readonly source: Source,
    readonly profile: Profile,
    private readonly loadOptions: LoadOptions,
  ) {
    this.schema = source.exact?.value ?? null;
    this.subschemas = subschemasOf(this.schema);
    this.draft = draftToLintAs(this.schema, profile);
  }

  get server(): ServerView {
    this.#server ??= serverViewOf(this.schema);
    return this.#server;
  }

  /** The schema with its references followed, or why it could not be loaded at all. */
  get loaded(): Promise<LoadedSchema | InputError> {
    this.#loaded ??= this.#load();
    return this.#loaded;
  }

  get metaSchemaErrors(): Promise<MetaSchemaError[]> {
    this.#metaSchemaErrors ??= this.#findMetaSchemaErrors();
    return this.#metaSchemaErrors;
  }

  /** The loaded schema, if values can be validated against it. */
  async usableSchema(): Promise<LoadedSchema | undefined> {
    const loaded = await this.loaded;
    if (loaded instanceof InputError) return undefined;
    // An error at a keyword only disables that keyword. Any other is a cycle or a limit.
    return loaded.errors.every(({ keyword }) => keyword) ? loaded : undefined;
  }

  /** A test of whether `meta-schema` reports a path, so that another rule need not. */
  async malformedTest(): Promise<(path: Path) => boolean> {
    const errors = await this.metaSchemaErrors;
    const pointers = new Set(errors.map(({ path }) => toPointer(path)));
    return (path) => pointers.size > 0 && pointers.has(toPointer(path));
  }

  /** The path of a node's pointer, with numbers for indexes. Nothing for a node of another file. */
  pathOf(pointer: string): Path | undefined {
    const steps = pointer.startsWith('#') ? fromPointer(pointer) : undefined;
    let value: Json | undefined = this.schema;
    return steps?.map((step) => {
      const keyOrIndex = Array.isArray(value) ? Number(step) : step;
      value = own(value, step);
      return keyOrIndex;
    });
  }

  async #findMetaSchemaErrors(): Promise<MetaSchemaError[]> {
    const errors = await metaSchemaErrorsOf(this.schema, this.subschemas, this.draft);
    return this.profile === 'hydroshare' ? errors.filter((error) => !isPatternOnlyForPython(error)) : errors;
  }

  async #load(): Promise<LoadedSchema | InputError> {
    const schema = isObject(this.schema) ? this.schema : {};
    const draft = this.profile === 'hydroshare' ? this.draft : undefined;
    try {
      return await loadSchema(schema, { ...this.loadOptions, tolerant: true, draft });
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  }
}
