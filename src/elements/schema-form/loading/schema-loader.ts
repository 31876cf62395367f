import type { TemplateEngine } from '../../../engine/engine-types.js';
import type { FormOptions } from '../../../engine/options.js';
import { templateCompiler } from '../../../engine/template-engines.js';
import type { LintOptions } from '../../../lint/rule.js';
import type { CompileTemplate } from '../../../record/template.js';
import { resolveUrl, splitFragment } from '../../../schema/documents.js';
import { fetchBytes, networkFiles } from '../../../schema/fetch.js';
import { checkIsSchema } from '../../../schema/is-schema.js';
import { asError } from '../../../source/as-error.js';
import { copyJson } from '../../../source/copy.js';
import type { ExactValue } from '../../../source/exact-value.js';
import { InputError } from '../../../source/input-error.js';
import type { Json } from '../../../source/json.js';
import { readValue } from '../../../source/read-value.js';
import { stringify } from '../../../source/stringify.js';
import type { AjvInstance } from '../../../validate/own-ajv.js';
import { prepareSchema, type PreparedSchema } from '../../../validate/prepare.js';
import { Latest } from '../../shared/latest.js';
import { passLint } from './lint-gate.js';
import { parsed, type Given } from './markup-source.js';

/** A page's script gets this long to set a schema before its absence is called a fault. */
const WAIT_FOR_SCHEMA_MS = 1000;

/** What `setSchema(null)` draws: any record, by its own keys. */
const NO_SCHEMA: Json = { options: { switcher: false } };

export interface FormSchema extends PreparedSchema {
  document: Json;
  compile: CompileTemplate;
}

/** All that decides how a schema is read. */
export interface SchemaSettings {
  refs?: Record<string, unknown> | undefined;
  options: FormOptions;
  templateEngine?: string | TemplateEngine | undefined;
  ajv?: AjvInstance | undefined;
  lintOptions?: LintOptions | undefined;
}

interface SchemaFile {
  /** As it was given, for the linter's line numbers. */
  content: string | Uint8Array | ExactValue;
  url?: string;
}

async function fetchSchema(src: string, base: string): Promise<SchemaFile> {
  const address = resolveUrl(src, base);
  const [file] = splitFragment(address);
  const { bytes, url } = await fetchBytes(file);
  return { content: bytes, url: url + address.slice(file.length) };
}

function copyOf(value: unknown): ExactValue | Error {
  try {
    return copyJson(value);
  } catch (error) {
    return asError(error);
  }
}

/** Gets the schema from wherever it was last given, and makes it ready to draw. */
export class SchemaLoader extends Latest<FormSchema> {
  readonly settings: SchemaSettings = { options: {} };
  given: Given | undefined;
  #file: Promise<SchemaFile> | undefined;
  /** A schema given as a value is copied at once, as the caller may go on to change it. */
  #copy: ExactValue | Error | undefined;
  #loads = 0;

  constructor(
    private readonly host: HTMLElement,
    onChange: () => void,
  ) {
    super(onChange);
  }

  give(given: Given | undefined): void {
    const copy = given && 'value' in given ? copyOf(given.value ?? NO_SCHEMA) : undefined;
    // A framework sets an equal schema anew each time that it renders.
    const isSame =
      copy &&
      this.#copy &&
      !this.error &&
      'value' in copy &&
      'value' in this.#copy &&
      stringify(copy) === stringify(this.#copy);
    this.given = given;
    if (isSame) return;
    this.#copy = copy;
    this.#file = undefined;
    this.reload();
  }

  /** Starts the wait for a schema, if none has been given by the time that the element is in a page. */
  start(): void {
    if (!this.#loads) this.reload();
  }

  /** Reads the same schema again, under new settings. */
  reload(): void {
    if (!this.given && !this.host.isConnected) return;
    const load = ++this.#loads;
    this.load(async () => {
      // Settings made in the same turn belong together.
      await Promise.resolve();
      if (load !== this.#loads) throw new Error('A later schema took its place.');
      return this.#prepare(await (this.#file ??= this.#read()));
    });
  }

  async #read(): Promise<SchemaFile> {
    const { given } = this;
    if (this.#copy instanceof Error) throw this.#copy;
    if (this.#copy) return { content: this.#copy };
    if (given && 'text' in given) return { content: given.text };
    if (given && 'url' in given) return fetchSchema(given.url, this.host.baseURI);
    await parsed();
    await new Promise((resolve) => setTimeout(resolve, WAIT_FOR_SCHEMA_MS));
    throw new InputError('noSchema');
  }

  async #prepare({ content, url }: SchemaFile): Promise<FormSchema> {
    const { host } = this;
    const { refs, ajv, options, templateEngine, lintOptions } = this.settings;
    const [file, fragment] = splitFragment(url ?? '');
    const isValue = typeof content === 'object' && 'value' in content;
    const profile = host.getAttribute('lint');
    const isNone = this.given && 'value' in this.given && this.given.value === null;
    if (profile !== null && !isNone)
      await passLint(isValue ? content.value : content, profile, { refs, file, ...lintOptions });
    const document = isValue ? content.value : (await readValue(content, { file })).value;
    checkIsSchema(document, fragment);

    const origins = [file, ...(host.getAttribute('allow-origins') ?? '').split(/[\s,]+/)];
    const base = url ?? (host.baseURI.startsWith('http') ? splitFragment(host.baseURI)[0] : undefined);
    const prepared = await prepareSchema(document, {
      url: base,
      refs,
      ajv,
      policy: options,
      files: networkFiles(window.origin, origins),
    });
    return {
      ...prepared,
      document,
      compile: templateCompiler(templateEngine ?? (options.template as string | undefined)),
    };
  }
}
