import type { Translate } from '../locales/translate.js';
import type { CompileTemplate } from '../record/template.js';

/** What it takes to word a field: the reader's language, and the page's template engine. */
export interface PresentContext {
  readonly translate: Translate;
  readonly language: string;
  readonly compile: CompileTemplate;
}
