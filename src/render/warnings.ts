import type { RecordField } from '../record/field.js';
import { nodesBelow } from '../schema/reach.js';
import { isContainer, type Json } from '../source/json.js';
import type { TemplatePosition } from './output.js';

export interface TemplateWarning extends TemplatePosition {
  message: string;
}

/** What a model can have that no document does. */
const ADDED_NAMES = ['x-refName', 'x-fromRef', 'length'];

/** Every key of the documents, at any depth, and every field of the schema. */
function namesIn(documents: Iterable<Json>, root: RecordField | undefined): Set<string> {
  const names = new Set(ADDED_NAMES);
  // The loop also visits the values that are added on the way.
  const values = new Set(documents);
  for (const value of values) {
    if (!isContainer(value)) continue;
    for (const [key, member] of Object.entries(value)) {
      names.add(key);
      if (isContainer(member)) values.add(member);
    }
  }
  for (const node of root ? nodesBelow(root.schemaSet) : []) {
    for (const key of node.properties?.keys() ?? []) names.add(key);
  }
  return names;
}

/** Collects what templates did that is likely not meant, and is no reason to stop. */
export class Warnings {
  readonly #others = new Map<string, TemplateWarning>();
  /** The blocks that found no value, each where it first did. */
  readonly #emptyBlocks = new Map<string, TemplatePosition>();
  readonly #foundBlocks = new Set<string>();

  add(message: string, { file, line }: TemplatePosition): void {
    this.#others.set(`${file}:${line}:${message}`, { file, line, message });
  }

  noteBlock(name: string, value: unknown, position: TemplatePosition): void {
    if (value !== undefined) this.#foundBlocks.add(name);
    else if (name && !this.#emptyBlocks.has(name)) this.#emptyBlocks.set(name, position);
  }

  list(documents: Iterable<Json>, root: RecordField | undefined): TemplateWarning[] {
    const neverFound = [...this.#emptyBlocks].filter(([name]) => !this.#foundBlocks.has(name));
    const names = namesIn(neverFound.length ? documents : [], root);
    const unknown = neverFound.filter(([name]) => !name.split('.').every((key) => names.has(key)));
    const blockWarnings = unknown.map(([name, { file, line }]) => {
      const message = `{{#${name}}} is neither a helper nor a field of the record or its schema, so its text is left out.`;
      return { file, line, message };
    });
    return [...blockWarnings, ...this.#others.values()];
  }
}
