import { copyJson } from '../source/copy.js';
import { InputError } from '../source/input-error.js';
import type { Json } from '../source/json.js';
import { MAX_FILES } from '../source/limits.js';
import { NO_FILE, resolveUrl, splitFragment, type Documents, type Located, type Resource } from './documents.js';

export type Warn = (message: string) => void;

export interface ReadFile {
  value: Json;
  /** Where it was found, after any redirect. Its references are resolved against this. */
  url: string;
}

/** Where other files come from: the network in a page, the disk on the command line. */
export interface FileReader {
  /** Why this URL may not be read, if it may not. */
  refusal(url: string): InputError | undefined;
  /** With `warn`, the last of duplicate keys wins. Without it they are an error. */
  read(url: string, warn?: Warn): Promise<ReadFile>;
}

export interface ReferenceSources {
  /** Schemas by URL or name. */
  refs?: Readonly<Record<string, unknown>> | undefined;
  /** The file that one of `refs` was read from. The files beside it can then be found too. */
  fileOf?: ((schema: unknown) => string | undefined) | undefined;
  /** Asked for a URL that `refs` lacks. */
  lookUp?: ((url: string) => unknown) | undefined;
  files?: FileReader | undefined;
}

/** Finds what a `$ref` names. Each file is read once. */
export class References {
  readonly #reads = new Map<string, Promise<Resource>>();
  readonly #given = new Map<string, unknown>();

  constructor(
    private readonly documents: Documents,
    private readonly main: Resource,
    private readonly sources: ReferenceSources,
    private readonly warn?: Warn,
  ) {
    for (const [name, schema] of Object.entries(sources.refs ?? {})) {
      // A name with a fragment stands for that very reference, as in json-editor's `refs`.
      const [address, fragment] = splitFragment(name);
      const key = fragment ? name : address;
      this.#given.set(key, schema);
      this.#given.set(resolveUrl(key, main.file), schema);
    }
  }

  /** The target, if its file is already loaded; a promise otherwise. Fails with an `InputError` that says why not. */
  follow(reference: string, from: Resource): Located | Promise<Located> {
    const [address, fragment] = splitFragment(reference);
    if (fragment && this.#given.has(reference))
      return this.#findTarget([this.#addGiven(reference, this.#given.get(reference), from)], '');
    // json-editor's `id` names an ancestor for `watch`, and its authors still expect `#` to be the whole file.
    if (!address) return this.#findTarget([from, this.documents.resource(from.file) ?? from], fragment);
    const urls = [...new Set([from.uri, from.file].map((base) => resolveUrl(address, base)))];
    const resource = this.#findLoaded([...urls, address], from);
    if (resource) return this.#findTarget([resource], fragment);
    return this.#read(urls, from).then((read) => this.#findTarget([read], fragment));
  }

  /** Looks for the fragment in each resource in turn. */
  #findTarget(resources: Resource[], fragment: string): Located {
    for (const resource of resources) {
      const target = this.documents.find(resource, fragment);
      if (target) return target;
    }
    throw new InputError('brokenPointer', { ref: `#${fragment}` });
  }

  #addGiven(url: string, schema: unknown, from: Resource): Resource {
    const uri = resolveUrl(url, this.main.file);
    const known = this.documents.resource(uri);
    if (known) return known;
    const label = url.replace(NO_FILE, '');
    return this.documents.add(uri, copyJson(schema).value, label, from.dialect, this.sources.fileOf?.(schema));
  }

  /** A resource that needs no reading: one that is indexed already, or was given. */
  #findLoaded(urls: string[], from: Resource): Resource | undefined {
    for (const url of urls) {
      const known = this.documents.resource(url);
      if (known) return known;
      const schema = this.#given.get(url) ?? this.sources.lookUp?.(url);
      if (schema !== undefined) return this.#addGiven(url, schema, from);
    }
    // A given schema can also be named by an `$id` inside it.
    for (const [name, schema] of this.#given) this.#addGiven(name, schema, from);
    return this.documents.resource(urls[0] as string);
  }

  /** An `$id` often names a site where the schema is not served, so the file's own folder is the second choice. */
  #chooseUrl(urls: string[]): string {
    const { files } = this.sources;
    const first = urls[0] as string;
    if (!files || isMetaSchema(first)) return first;
    return urls.find((url) => !files.refusal(url)) ?? first;
  }

  #read(urls: string[], from: Resource): Promise<Resource> {
    const url = this.#chooseUrl(urls);
    let read = this.#reads.get(url);
    if (!read) {
      read = this.#readFile(url).then((file) => this.#addRead(file, from));
      this.#reads.set(url, read);
    }
    return read;
  }

  /** Several URLs may redirect to one file. */
  #addRead({ value, url }: ReadFile, from: Resource): Resource {
    return this.documents.resource(url) ?? this.documents.add(url, value, url, from.dialect);
  }

  async #readFile(url: string): Promise<ReadFile> {
    if (isMetaSchema(url)) {
      const { metaSchemaAt } = await import('./meta-schemas.js');
      const metaSchema = metaSchemaAt(url);
      if (metaSchema) return { value: copyJson(metaSchema).value, url };
    }
    const { files } = this.sources;
    if (!files) throw new InputError('refNotGiven');
    if (this.#reads.size >= MAX_FILES) throw new InputError('tooManyFiles', { limit: MAX_FILES });
    const refusal = files.refusal(url);
    if (refusal) throw refusal;
    return files.read(url, this.warn);
  }
}

function isMetaSchema(url: string): boolean {
  return /^https?:\/\/json-schema\.org\/draft/.test(url);
}
