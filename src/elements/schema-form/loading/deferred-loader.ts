import { isPlainRecord } from '../../../schema/plain.js';
import { hasDeferredCode, loadDeferredCode } from '../../../source/deferred.js';
import type { ExactValue } from '../../../source/exact-value.js';
import type { FormSchema } from './schema-loader.js';

/** Fetches the second half of the script for one element, and tells what can be drawn until it is there. */
export class DeferredLoader {
  /** Why the last try failed. */
  error: Error | undefined;
  #isRequested = false;
  #earlySchema: FormSchema | undefined;

  constructor(private readonly onChange: () => void) {}

  /** Only an element's first schema is drawn early, since the edits under it need not fit another. */
  canDraw(schema: FormSchema, record: ExactValue | undefined): boolean {
    if (hasDeferredCode()) return true;
    this.#earlySchema ??= schema;
    return schema === this.#earlySchema && (!record || isPlainRecord(record.value, schema.document));
  }

  /** After a failure, only `retry` asks again. */
  load(): void {
    if (!this.#isRequested) void this.retry();
  }

  async retry(): Promise<void> {
    this.#isRequested = true;
    try {
      await loadDeferredCode();
      this.error = undefined;
    } catch (error) {
      this.error = error as Error;
    }
    this.onChange();
  }
}
