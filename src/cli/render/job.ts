import { RenderError } from '../../render/error.js';
import { modelOf } from '../../render/model.js';
import { followReferences } from '../../render/resolve.js';
import { runTemplates } from '../../render/run.js';
import { jsonOf } from '../../render/values.js';
import type { ReferenceSources } from '../../schema/references.js';
import { InputError } from '../../source/input-error.js';
import type { Validator } from '../../validate/validator.js';
import { urlOf } from '../files.js';
import { errorLines, printWarning } from '../terminal.js';
import { importHelpers } from './helper-files.js';
import type { OutputEntry } from './output-folder.js';
import { readDocument, RenderFailure } from './read-document.js';
import { readTemplateFolders } from './template-folders.js';

/** One document through one set of templates: what the flags say, or a section of a project. */
export interface Job {
  source: string;
  templates: string[];
  output: string;
  helpers: string[];
  globals: Record<string, unknown>;
  validator?: Validator | undefined;
  /** Set if the document's references are to be followed. */
  references?: ReferenceSources | undefined;
  /** The file for the model that the templates see. */
  modelFile?: string | undefined;
}

export interface JobResult {
  job: Job;
  entries: OutputEntry[];
  console: string;
  whyNoFiles?: string | undefined;
  modelText?: string | undefined;
}

function failure(message: string): RenderFailure {
  return new RenderFailure(errorLines(`${message}\nNothing was written.`));
}

/** Renders in memory, and prints the warnings. */
export async function runJob(job: Job): Promise<JobResult> {
  const { source, globals, validator, references } = job;
  const { templates, assets, helperFolders } = await readTemplateFolders(job.templates);
  const helpers = await importHelpers([...helperFolders, ...job.helpers]);
  const exact = await readDocument(source, validator);
  const fileOf = (name: string): string => templates.get(name)?.file ?? name;
  try {
    const targets = references && (await followReferences(exact.value, urlOf(source), references));
    const model = modelOf(exact, targets);
    const texts = Object.fromEntries([...templates].map(([name, { text }]) => [name, text]));
    const { files, console, warnings, whyNoFiles } = runTemplates(texts, model, {
      documents: [exact.value, ...(targets?.values() ?? [])],
      globals,
      helpers,
      taken: [...assets.keys()],
      root: validator?.rootOf(exact),
    });
    for (const { file, line, message } of warnings) printWarning(`${fileOf(file)}:${line}`, message);
    if (files.length && files.every(({ content }) => !content.trim())) {
      printWarning(source, 'Every file is empty. The templates may name fields that this document does not have.');
    }
    const entries = [...files, ...[...assets].map(([path, from]) => ({ path, from }))];
    return { job, entries, console, whyNoFiles, modelText: job.modelFile && `${jsonOf(model, 2)}\n` };
  } catch (error) {
    // A template's error starts with its name.
    if (error instanceof RenderError) throw failure(fileOf(error.file) + error.message.slice(error.file.length));
    if (error instanceof InputError || error instanceof RangeError) throw failure(`${source}: ${error.message}`);
    throw error;
  }
}
