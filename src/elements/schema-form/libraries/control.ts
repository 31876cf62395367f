import type { FormControl } from '../../shared/form-control.js';

/** A `<schema-form>`, as the adapters for a page's libraries see it. */
export interface Control {
  element: FormControl & { value: unknown; formStateRestoreCallback(state: unknown): void };
  /** `text` is what the page's form posts. */
  state: { readonly text: string | null };
  /** `state` is what is kept for Back, and is empty without edits. */
  back: { readonly state: string; revalidate(): void };
}
