/** The events of the form inside. They would look like the linter's own to the page. */
const FORM_EVENTS = [
  'input',
  'change',
  'schema-form-ready',
  'schema-form-validate',
  'schema-form-error',
  'schema-form-warning',
];

/** The live form for the schema that is being linted. */
export class Preview {
  readonly element = document.createElement('schema-form');

  constructor() {
    for (const type of FORM_EVENTS) this.element.addEventListener(type, (event) => event.stopPropagation());
  }

  /** What a curator typed into the form stays. Else it starts over, to show the new defaults. */
  show(schema: unknown, refs: Record<string, unknown> | undefined): void {
    const isTouched = this.element.dirty;
    void this.element.setSchema(schema, refs);
    if (!isTouched) this.element.value = undefined;
  }
}
