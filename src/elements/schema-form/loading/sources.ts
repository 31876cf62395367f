import type { Json } from '../../../source/json.js';
import type { Controller } from '../controller.js';
import { Declared, parsed } from './markup-source.js';

function isSameRecord(record: Json, value: unknown): boolean {
  try {
    return JSON.stringify(record) === JSON.stringify(value);
  } catch {
    return false;
  }
}

/** Decides between the ways in which a schema and a record can be given: attribute, URL, child script and property. */
export class Sources {
  readonly #schema: Declared;
  readonly #record: Declared;
  readonly #children = new MutationObserver(() => this.#readChildren(true));
  #hasRecordProperty = false;

  constructor(private readonly controller: Controller) {
    this.#schema = new Declared(controller.element, 'src', 'schema', 'application/schema+json');
    this.#record = new Declared(controller.element, 'value-src', 'value', 'application/json');
  }

  setSchema(schema: unknown): void {
    this.controller.schemas.give(
      schema === undefined ? this.#schema.given : typeof schema === 'string' ? { text: schema } : { value: schema },
    );
  }

  setRecord(value: unknown): void {
    const { exact, records, editing, lacksRecord } = this.controller;
    this.#hasRecordProperty = true;
    // A framework hands back what it was just given. The typing, the history and the exact digits must outlast that.
    if (
      !lacksRecord &&
      exact &&
      (editing?.canUndo || editing?.canRedo || records.value?.exact) &&
      isSameRecord(exact.value, value)
    )
      return;
    const isText =
      typeof value === 'string' &&
      /^\s*[{[]/.test(value) &&
      !editing?.store.root.schema.types.every((type) => type === 'string');
    records.give(value === undefined ? undefined : isText ? { text: value } : { value }, exact);
  }

  /** True if the attribute gives a schema or a record. */
  takeAttribute(name: string): boolean {
    const { schemas, records } = this.controller;
    if (this.#record.noteAttribute(name)) {
      // Taking an attribute away does not take away what was set as a property.
      if (this.#record.given || !this.#hasRecordProperty) records.declare(this.#record.given);
      if (this.#record.given) this.#hasRecordProperty = false;
      return true;
    }
    if (!this.#schema.noteAttribute(name)) return false;
    if (this.#schema.given || !(schemas.given && 'value' in schemas.given)) schemas.give(this.#schema.given);
    return true;
  }

  beforeConnect(wasConnected: boolean): void {
    const { controller } = this;
    controller.isParsing = document.readyState === 'loading' && !controller.element.nextSibling && !wasConnected;
  }

  connect(): void {
    const { controller } = this;
    const watch = (): void => {
      this.#readChildren(false);
      if (controller.element.isConnected)
        this.#children.observe(controller.element, { childList: true, characterData: true, subtree: true });
    };
    if (!controller.isParsing) return watch();
    void parsed().then(() => {
      watch();
      controller.isParsing = false;
      controller.sync();
    });
  }

  disconnect(): void {
    this.#children.disconnect();
  }

  /** At first a property wins over a child script. A script that comes or changes later is news, and wins. */
  #readChildren(isLate: boolean): void {
    const { schemas, records } = this.controller;
    if (this.#schema.readScript() && (isLate || !schemas.given)) schemas.give(this.#schema.given);
    if (this.#record.readScript() && (isLate || !this.#hasRecordProperty)) records.declare(this.#record.given);
  }
}
