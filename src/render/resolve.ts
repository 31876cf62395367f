import { Documents, NO_FILE, type Resource } from '../schema/documents.js';
import { References, type ReferenceSources } from '../schema/references.js';
import { InputError } from '../source/input-error.js';
import { isContainer, own, type Container, type Json } from '../source/json.js';
import { escapeStep } from '../source/path.js';

/** The value that each object with a `$ref` stands for. */
export type Targets = ReadonlyMap<Container, Json>;

/** Follows every `$ref` in any document, and in the parts of other files that those lead to. */
export async function followReferences(
  document: Json,
  url: string | undefined,
  sources: ReferenceSources,
): Promise<Targets> {
  const documents = new Documents();
  const main = documents.add(url ?? NO_FILE, document, '');
  const references = new References(documents, main, sources);
  const targets = new Map<Container, Json>();
  const seen = new Set<Json>();
  const queue: [value: Json, resource: Resource, pointer: string][] = [[document, main, '#']];
  // The queue grows while it is read.
  for (const [value, resource, where] of queue) {
    if (!isContainer(value) || seen.has(value)) continue;
    seen.add(value);
    for (const [step, member] of Object.entries(value)) {
      if (isContainer(member)) queue.push([member, resource, `${where}/${escapeStep(step)}`]);
    }
    const ref = own(value, '$ref');
    if (typeof ref !== 'string') continue;
    try {
      const target = await references.follow(ref, resource);
      targets.set(value, target.schema);
      queue.push([target.schema, target.resource, target.pointer]);
    } catch (error) {
      throw error instanceof InputError ? new InputError('brokenRef', { ref, where }, '', error) : error;
    }
  }
  return targets;
}
