import { english } from '../locales/translate.js';
import { titleTrail } from '../present/labels.js';
import type { RecordField } from '../record/field.js';
import { copyJson } from '../source/copy.js';
import type { ExactValue } from '../source/exact-value.js';
import { createValidator } from '../validate/validator.js';
import type { Helper } from './helpers/helper.js';
import { modelOf } from './model.js';
import type { OutputFile } from './output.js';
import { followReferences } from './resolve.js';
import { runTemplates, warningTexts } from './run.js';

export { RenderError } from './error.js';
export type { Helper, OutputFile };

export interface Rendered {
  files: OutputFile[];
  /** The text between `### CONSOLE` and `### /CONSOLE`. */
  console: string;
  /** What is likely not meant, in English. It is there only if it has an entry. */
  warnings?: string[];
}

export interface RenderOptions {
  /** The record is validated against it first, and templates can reach its titles. */
  schema?: unknown;
  /** Follows the record's `$ref`s. */
  resolve?: boolean;
  /** The documents that `$ref` may name, by URL or name. Nothing is fetched. */
  refs?: Record<string, unknown>;
  /** Read by `global_parameter`. */
  globals?: Record<string, unknown>;
  /** The caller's own helpers, by name. */
  helpers?: Record<string, Helper>;
}

const MAX_LISTED_ERRORS = 10;

/** The record under its schema. Throws if it is not valid. */
async function validatedRoot(
  record: ExactValue,
  schema: ExactValue,
  refs: RenderOptions['refs'],
): Promise<RecordField> {
  const validator = await createValidator(schema.value, { refs, lenient: true });
  const root = validator.rootOf(record);
  const errors = validator.validate(root);
  if (!errors.length) return root;
  const listed = errors
    .slice(0, MAX_LISTED_ERRORS)
    .map(({ path, message }) => `${titleTrail(root.at(path), english)}: ${message}`);
  throw Object.assign(new Error(`The record is not valid. ${listed.join(' ')}`), { errors });
}

/**
 * Turns a record into files. `templates` has each template's text under its file name, such as `README.md.hbs` or
 * `_row.hbs`. Rejects with a `RenderError` if a template fails, and with an error that has `errors` if the
 * record is not valid.
 */
export async function render(
  templates: Record<string, string>,
  record: unknown,
  { schema, resolve, refs, globals, helpers }: RenderOptions = {},
): Promise<Rendered> {
  const areTexts = typeof templates === 'object' && Object.values(templates).every((text) => typeof text === 'string');
  if (!areTexts) {
    throw new TypeError('templates must be an object of texts by file name, such as { "README.md.hbs": "…" }.');
  }
  const exact = copyJson(record);
  const exactSchema = schema === undefined ? undefined : copyJson(schema);
  const root = exactSchema && (await validatedRoot(exact, exactSchema, refs));
  const targets = resolve ? await followReferences(exact.value, undefined, { refs }) : undefined;
  const result = runTemplates(templates, modelOf(exact, targets), {
    documents: [exact.value, ...(targets?.values() ?? [])],
    globals,
    helpers,
    root,
    schema: exactSchema && modelOf(exactSchema),
  });
  const warnings = warningTexts(result);
  return { files: result.files, console: result.console, ...(warnings.length > 0 && { warnings }) };
}
