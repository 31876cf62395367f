import type { Json } from '../source/json.js';
import { describedByHref } from './described-by-link.js';
import { Documents, NO_FILE, splitFragment } from './documents.js';
import type { Draft } from './draft.js';
import { expansionError } from './expansion.js';
import { SchemaGraph, type LoadError } from './graph.js';
import type { SchemaNode } from './node.js';
import { References, type ReferenceSources } from './references.js';
import { isValueless } from './valueless.js';

export interface LoadOptions extends ReferenceSources {
  /** The document's own URL. Its fragment names the schema within the document. */
  url?: string | undefined;
  /** The draft of a schema that names none. */
  draft?: Draft | undefined;
  /** Lets keywords hold Ajv's `{ $data }`. */
  dataReferences?: boolean | undefined;
  /** An error costs only the part that it is in, and gives a warning. Without this, the first error rejects. */
  lenient?: boolean | undefined;
  /** The warnings from reading the document's text. They are listed with those of a lenient load. */
  warnings?: readonly string[] | undefined;
  /** For the form: OpenAPI's `discriminator` decides the branch, and json-editor's notes and buttons need no value. */
  discriminators?: boolean | undefined;
  /** For the linter: reads all that can be read, also what nothing refers to, and lists errors instead of failing. */
  tolerant?: boolean | undefined;
}

export interface LoadedSchema {
  root: SchemaNode;
  nodes: SchemaNode[];
  /** What was ignored or read leniently, in English, for the schema's author. */
  warnings: string[];
  /** The errors of a tolerant load. One with no keyword is a cycle or a limit: the nodes must then not be evaluated. */
  errors: LoadError[];
}

function errorsOf(graph: SchemaGraph): LoadError[] {
  const error = expansionError(graph.nodes);
  return error ? [...graph.errors, { error }] : graph.errors;
}

/** Reads a schema, and all that it refers to, into a graph of nodes. The document must not change afterwards. */
export async function loadSchema(document: Json, options: LoadOptions = {}): Promise<LoadedSchema> {
  const { url = NO_FILE, draft, lenient, tolerant, discriminators } = options;
  const warnings = [...(options.warnings ?? [])];
  const warn = (message: string): void => {
    warnings.push(message);
  };
  const [address, fragment] = splitFragment(url);
  const documents = new Documents();
  const main = documents.add(address, document, '', draft && { draft, guessed: false });
  const references = new References(documents, main, options, lenient ? warn : undefined);
  const source = { documents, references, main, fragment };

  const graph = new SchemaGraph(source, options);
  await graph.followLinks();
  const { root, nodes } = graph;
  const errors = errorsOf(graph);
  if (tolerant) return { root, nodes, errors, warnings };

  const error = graph.keywordError ?? errors[0]?.error;
  if (error && !lenient) throw error;
  const hasDiscriminator = discriminators && nodes.some(({ keywords }) => keywords.discriminator);
  const needsRewrite =
    discriminators && nodes.some(({ keywords }) => isValueless(keywords) || describedByHref(keywords));
  if (!error && !hasDiscriminator && !needsRewrite && !warnings.length) return { root, nodes, errors, warnings };

  // Few schemas need this, so it loads on demand. It reads the schema again, from the files that are already here.
  const loader = await import('./lenient.js').catch(() => undefined);
  if (loader) return { ...(await loader.loadLeniently(source, options, warnings)), errors: [] };
  if (error) throw error;
  if (hasDiscriminator) warn('The code that reads "discriminator" could not be fetched. The keyword is ignored.');
  return { root, nodes, errors, warnings };
}
