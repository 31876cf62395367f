/** A project file, as codegenr has it: named sections, each with a document, its templates and an output folder. */
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { filename } from '../../render/helpers/names.js';
import { modelOf } from '../../render/model.js';
import { keysOf } from '../../source/exact-value.js';
import { isObject, own, type Json, type JsonObject } from '../../source/json.js';
import { UsageError } from '../command.js';
import { printWarning } from '../terminal.js';
import type { Job } from './job.js';
import { readDocument } from './read-document.js';

const SETTINGS = ['source', 'templates', 'output', 'custom_helpers', 'global_parameters', 'intermediate'];
const MODEL_FILE = 'resolved.json';

class ProjectSection {
  constructor(
    private readonly project: string,
    readonly name: string,
    private readonly settings: JsonObject,
  ) {}

  get intermediate(): string | undefined {
    return this.#paths('intermediate')[0];
  }

  toJob(sections: ProjectSection[]): Job {
    for (const key of Object.keys(this.settings).filter((name) => !SETTINGS.includes(name))) {
      printWarning(
        this.project,
        `The section "${this.name}" has "${key}", which is ignored. The settings are ${SETTINGS.join(', ')}.`,
      );
    }
    const globals = own(this.settings, 'global_parameters') ?? {};
    if (!isObject(globals)) throw this.#error('global_parameters must be a table of names and values');
    const templates = this.#paths('templates');
    if (!templates.length) throw this.#error('templates is missing');
    return {
      source: this.#onePath('source'),
      templates,
      output: this.#onePath('output'),
      helpers: this.#paths('custom_helpers'),
      globals: modelOf({ value: globals }) as Job['globals'],
      modelFile: this.#modelFile(sections),
    };
  }

  /** Sections that share a folder each get a file of their own. */
  #modelFile(sections: ProjectSection[]): string | undefined {
    const folder = this.intermediate;
    if (!folder) return undefined;
    const sharers = sections.filter(({ intermediate }) => intermediate && resolve(intermediate) === resolve(folder));
    return join(folder, sharers.length > 1 ? `${filename(this.name)}.${MODEL_FILE}` : MODEL_FILE);
  }

  #onePath(key: string): string {
    const [path, ...others] = this.#paths(key);
    if (!path || others.length) throw this.#error(path ? `${key} must be one path` : `${key} is missing`);
    return path;
  }

  /** A path is relative to the project file. */
  #paths(key: string): string[] {
    const given: Json[] = [own(this.settings, key) ?? []].flat();
    return given.map((path) => {
      if (typeof path !== 'string' || !path) throw this.#error(`${key} must be a path, in quotes`);
      if (/^https?:\/\//i.test(path))
        throw this.#error(`${key} is a web address, and nothing is fetched. Give a local copy`);
      return isAbsolute(path) ? path : join(dirname(this.project), path);
    });
  }

  #error(problem: string): UsageError {
    return new UsageError(`${this.project}: in the section "${this.name}", ${problem}.`);
  }
}

/** The jobs of the named sections, or of all in the file's order. */
export async function readProject(file: string, names: string[]): Promise<Job[]> {
  const { value: project } = await readDocument(file);
  const keys = isObject(project) ? keysOf(project) : [];
  const isSection = (key: string): boolean => SETTINGS.some((setting) => own(own(project, key), setting) !== undefined);
  if (!keys.some(isSection)) {
    throw new UsageError(
      `Name the folders with --templates and --out. ${file} is not a project file, whose sections have source, templates and output.`,
    );
  }
  for (const key of keys.filter((name) => !isSection(name) && name !== '$schema'))
    printWarning(file, `"${key}" is not a section, and is ignored.`);
  const sections = keys
    .filter(isSection)
    .map((name) => new ProjectSection(file, name, own(project, name) as JsonObject));
  const unknown = names.find((name) => !sections.some((section) => section.name === name));
  if (unknown !== undefined) {
    throw new UsageError(`${file} has no section "${unknown}". It has ${sections.map(({ name }) => name).join(', ')}.`);
  }
  return sections.filter(({ name }) => !names.length || names.includes(name)).map((section) => section.toJob(sections));
}
