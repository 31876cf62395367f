import { PageTemplates } from '../../../engine/page-templates.js';
import type { SchemaTranslation } from '../../../engine/translate-schema.js';
import { preloadWidgets } from '../../../panes/form/choose-widget.js';
import { loadFolding } from '../../../panes/form/long-form/load.js';
import { looksLong } from '../../../present/form-length.js';
import { copySchema, type ButtonActions } from '../../../schema/button-actions.js';
import { resolveUrl, splitFragment } from '../../../schema/documents.js';
import { fetchBytes, networkFiles } from '../../../schema/fetch.js';
import { checkIsSchema } from '../../../schema/is-schema.js';
import { isPlainSchema } from '../../../schema/plain.js';
import type { SessionSchema } from '../../../session/inputs.js';
import { asError } from '../../../source/as-error.js';
import {
  awaitImminentCode,
  hasDeferredCode,
  loadDeferredCode,
  prefetchDeferredCode,
} from '../../../source/deferred.js';
import type { ExactValue } from '../../../source/exact-value.js';
import { InputError } from '../../../source/input-error.js';
import type { Json } from '../../../source/json.js';
import { readValue } from '../../../source/read-value.js';
import { stringify } from '../../../source/stringify.js';
import { prepareSchema } from '../../../validate/prepare.js';
import { LatestLoad } from '../../shared/latest-load.js';
import { loadOutline, prefetchOutline } from '../outline/outline-loader.js';
import type { FormProperties } from '../properties.js';
import { passLint } from './lint-gate.js';
import { documentParsed, type Given } from './markup-source.js';
import {
  areSameSettings,
  SETTING_NAMES,
  settingsOf,
  templateEngineOf,
  type SchemaSettings,
} from './schema-settings.js';

/** A page's script gets this long to set a schema before its absence is called an error. */
const WAIT_FOR_SCHEMA_MS = 1000;

/** What `setSchema(null)` draws: any record, by its own keys. */
const NO_SCHEMA: Json = { options: { switcher: false } };

export interface FormSchema extends SessionSchema {
  document: Json;
  templates: PageTemplates;
  translation: SchemaTranslation | undefined;
}

interface SchemaFile {
  /** As it was given, for the linter's line numbers. */
  content: string | Uint8Array | ExactValue;
  url?: string;
  isYaml?: boolean;
}

async function fetchSchema(src: string, base: string): Promise<SchemaFile> {
  const address = resolveUrl(src, base);
  const [file] = splitFragment(address);
  const { content, url, isYaml } = await fetchBytes(file);
  return { content, isYaml, url: url + address.slice(file.length) };
}

function copyOf(value: unknown, actions: ButtonActions): ExactValue | Error {
  try {
    return copySchema(value, actions);
  } catch (error) {
    return asError(error);
  }
}

function areEqualCopies(a: ExactValue | Error | undefined, b: ExactValue | Error | undefined): boolean {
  if (!a || !b || a instanceof Error || b instanceof Error) return false;
  return stringify(a) === stringify(b);
}

/** Gets the schema from wherever it was last given, and makes it ready to draw. */
export class SchemaLoader extends LatestLoad<FormSchema> {
  settings: SchemaSettings;
  given: Given | undefined;
  #file: Promise<SchemaFile> | undefined;
  /** A schema given as a value is copied at once, as the caller may go on to change it. */
  #copy: ExactValue | Error | undefined;
  #loads = 0;
  readonly #buttonActions: ButtonActions = new Map();

  constructor(
    private readonly host: FormProperties,
    onChange: () => void,
  ) {
    super(onChange);
    this.settings = settingsOf(host);
    host.observe([...SETTING_NAMES], (name) => this.#onSetting(name));
    host.observe(['allow-origins', 'lint', 'defaults'], (_, hasChanged) => {
      if (hasChanged) this.#reload();
    });
  }

  give(given: Given | undefined): void {
    const copy = given && 'value' in given ? copyOf(given.value ?? NO_SCHEMA, this.#buttonActions) : undefined;
    this.given = given;
    // A framework sets an equal schema anew each time that it renders.
    if (!this.error && areEqualCopies(copy, this.#copy)) return;
    this.#copy = copy;
    this.#file = undefined;
    this.#reload();
  }

  /** Starts the wait for a schema, if none has been given by the time that the element is in a page. */
  start(): void {
    if (!this.#loads) this.#reload();
  }

  #onSetting(name: string): void {
    const before = this.settings;
    this.settings = settingsOf(this.host);
    // A page may add the missing schema to the same `refs` object, and set that again.
    const isRetry = name === 'refs' && this.error !== undefined && before.refs === this.settings.refs;
    const engine = templateEngineOf(this.settings);
    const isSameEngine = this.value?.templates.exchange(engine) ?? engine === templateEngineOf(before);
    const hasSameTexts = this.value?.translation?.agreesWith(this.settings.options.translateProperty) ?? true;
    if (isRetry || !isSameEngine || !hasSameTexts || !areSameSettings(before, this.settings)) this.#reload();
  }

  /** Reads the same schema again, under new settings. */
  #reload(): void {
    if (!this.given && !this.host.isConnected) return;
    this.#loads++;
    const load = this.#loads;
    this.load(async () => {
      // Settings made in the same turn belong together.
      await Promise.resolve();
      if (load !== this.#loads) throw new Error('A later schema took its place.');
      this.#file ??= this.#read();
      return this.#prepare(await this.#file);
    });
  }

  async #read(): Promise<SchemaFile> {
    const { given } = this;
    if (this.#copy instanceof Error) throw this.#copy;
    if (this.#copy) return { content: this.#copy };
    if (given && 'text' in given) return { content: given.text };
    if (given && 'url' in given) return fetchSchema(given.url, this.host.baseURI);
    await documentParsed();
    await new Promise((resolve) => setTimeout(resolve, WAIT_FOR_SCHEMA_MS));
    throw new InputError('noSchema');
  }

  async #prepare({ content, url, isYaml }: SchemaFile): Promise<FormSchema> {
    const { host } = this;
    // The page may have changed `JSONEditor.defaults` since it set the options.
    this.settings = settingsOf(host);
    const { ajv, options, lintOptions } = this.settings;
    const refs = { ...options.refs, ...this.settings.refs };
    // Without this chunk, only the warnings and the translations are missing.
    const optionsCode = Object.keys(options).length ? import('./page-options.js').catch(() => undefined) : undefined;
    const [file, fragment] = splitFragment(url ?? '');
    const isValue = typeof content === 'object' && 'value' in content;
    const profile = host.lint;
    const isNone = this.given && 'value' in this.given && this.given.value === null;
    // The linter knows YAML by a file's name, and not by its media type.
    const lintedName = isYaml ? `${file}.yaml` : file;
    if (profile !== null && !isNone)
      await passLint(isValue ? content.value : content, profile, { refs, file: lintedName, ...lintOptions });
    const warnings: string[] = [];
    const warn = (message: string): void => {
      warnings.push(message);
    };
    const { value: document } = isValue ? content : await readValue(content, { file, yaml: isYaml || undefined, warn });
    checkIsSchema(document, fragment);
    const hasSettings = Boolean(optionsCode ?? ajv ?? templateEngineOf(this.settings));
    const needsDeferredCode = !hasDeferredCode() && (hasSettings || fragment !== '' || !isPlainSchema(document));
    const isLong = !fragment && looksLong(document);
    if (needsDeferredCode || isLong) prefetchDeferredCode();
    // A long schema takes a while to prepare, and the code for its form can arrive meanwhile.
    if (isLong) {
      void loadFolding();
      prefetchOutline(host);
    }

    const origins = [file, ...host.allowOrigins.split(/[\s,]+/)];
    const base = url ?? (host.baseURI.startsWith('http') ? splitFragment(host.baseURI)[0] : undefined);
    let formCode: Promise<unknown> | undefined;
    const prepared = await prepareSchema(document, {
      url: base,
      lenient: true,
      discriminators: true,
      warnings,
      refs,
      ajv,
      policy: { ...options, defaults: host.defaults },
      files: networkFiles(window.origin, origins),
      onLoaded(root) {
        formCode = Promise.all([preloadWidgets(root), loadOutline(host, root)]);
      },
    });
    const isFromOptions = this.given && 'value' in this.given && this.given.value === options.schema;
    const translation = (await optionsCode)?.applyOptions(host, options, prepared.tree.root, Boolean(isFromOptions));
    await Promise.all([formCode, needsDeferredCode ? loadDeferredCode() : awaitImminentCode()]);
    const templates = new PageTemplates(templateEngineOf(this.settings));
    return {
      ...prepared,
      document,
      templates,
      translation,
      compile: templates.compile,
      buttonActions: this.#buttonActions,
    };
  }
}
