import type { Finding } from '../../lint/options.js';

/** The schema has been linted. */
export class SchemaLintResultEvent extends Event {
  readonly detail: { findings: Finding[] };

  constructor(readonly findings: Finding[]) {
    super('schema-lint-result', { bubbles: true, composed: true });
    this.detail = { findings };
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'schema-lint-result': SchemaLintResultEvent;
  }
}
