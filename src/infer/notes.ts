import type { KeyOf } from '../locales/feature-texts.js';
import { inferTexts } from '../locales/features/infer.js';
import { english, type Translate, type Values } from '../locales/translate.js';

/** Something that the files do not settle, and what was done about it. */
export interface Note {
  key: KeyOf<typeof inferTexts>;
  values?: Values;
}

export function noteText({ key, values }: Note, translate: Translate = english): string {
  return inferTexts(translate)(key, values);
}

/** No schema can be made from the files. `message` is English; `localized` gives it in a reader's language. */
export class InferError extends Error {
  override name = 'InferError';

  constructor(private readonly key: Note['key']) {
    super(noteText({ key }));
  }

  localized(translate: Translate): string {
    return noteText({ key: this.key }, translate);
  }
}
