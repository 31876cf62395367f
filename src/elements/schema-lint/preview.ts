import { html, type TemplateResult } from 'lit';
import type { Translate } from '../../locales/translate.js';
import type { SchemaForm } from '../schema-form/element.js';
import type { CheckedSchema } from './checking.js';

const FORM_EVENTS = [
  'input',
  'change',
  'schema-form-ready',
  'schema-form-validate',
  'schema-form-error',
  'schema-form-warning',
];

/** A form inside another element. Its events would look like that element's own to the page. */
export function createInnerForm(): SchemaForm {
  const form = document.createElement('schema-form');
  for (const type of FORM_EVENTS) form.addEventListener(type, (event) => event.stopPropagation());
  return form;
}

/** The live form for the schema that is being linted. */
export class Preview {
  readonly element = createInnerForm();

  render(shown: CheckedSchema | undefined, translate: Translate): TemplateResult {
    const hasForm = shown?.preview !== undefined;
    return html`<div class="preview" part="preview" role="group" aria-label=${translate('preview')} ?hidden=${!shown}>
      ${hasForm ? this.element : html`<span class="no-preview">${translate('noPreview')}</span>`}
    </div>`;
  }

  /** What a curator typed into the form stays. Else it starts over, to show the new defaults. */
  show(schema: unknown, refs: Record<string, unknown> | undefined): void {
    const isTouched = this.element.dirty;
    void this.element.setSchema(schema, refs);
    if (!isTouched) this.element.value = undefined;
  }
}
