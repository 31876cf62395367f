import type { ReactiveController } from 'lit';
import type { ExactValue } from '../../../source/exact-value.js';
import type { FormProperties } from '../properties.js';
import { documentParsed, MarkupSource, type Given } from './markup-source.js';
import type { RecordLoader } from './record-loader.js';
import type { SchemaLoader } from './schema-loader.js';

/** Decides between the ways in which a schema and a record can be given: attribute, URL, child script and property. */
export class Sources implements ReactiveController {
  /** The page's markup is still being read, so a child script may yet give a record. */
  isParsing = false;
  readonly #schemaMarkup: MarkupSource;
  readonly #recordMarkup: MarkupSource;
  readonly #children = new MutationObserver(() => this.#readChildren(true));
  #hasRecordProperty = false;
  #schemaOfOptions: Given | undefined;

  constructor(
    private readonly host: FormProperties,
    private readonly schemas: SchemaLoader,
    private readonly records: RecordLoader,
    private readonly onChange: () => void,
  ) {
    this.#schemaMarkup = new MarkupSource(host, 'src', 'schema', 'application/schema+json');
    this.#recordMarkup = new MarkupSource(host, 'value-src', 'value', 'application/json');
    host.addController(this);
    // Setting the same URL again fetches it anew.
    host.observe(['src', 'schema'], (name, hasChanged) => {
      if (hasChanged || name === 'src') this.#onSchemaAttribute(name);
    });
    host.observe(['value-src', 'value'], (name, hasChanged) => {
      if (hasChanged || name === 'value-src') this.#onRecordAttribute(name);
    });
    host.observe(['options'], () => this.#onOptions());
  }

  /** From the property. Without a schema, the markup's counts again. */
  setSchema(schema: unknown): void {
    if (schema === undefined) this.schemas.give(this.#schemaMarkup.given);
    else this.schemas.give(typeof schema === 'string' ? { text: schema } : { value: schema });
  }

  /** From the property. `replaced` is the record that the form held. */
  setRecord(given: Given | undefined, replaced: ExactValue | undefined): void {
    this.keepRecord();
    this.records.give(given, replaced);
  }

  /** The property was set to the record that the form holds. */
  keepRecord(): void {
    this.#hasRecordProperty = true;
  }

  hostConnected(): void {
    const { host } = this;
    this.isParsing = document.readyState === 'loading' && !host.nextSibling && !host.hasUpdated;
    if (this.isParsing) void this.#watchOnceParsed();
    else this.#watchChildren();
    this.schemas.start();
    this.onChange();
  }

  hostDisconnected(): void {
    this.#children.disconnect();
  }

  /** json-editor's `schema` and `startval` count where nothing else is given. */
  #onOptions(): void {
    const { schemas } = this;
    const { schema, startval } = schemas.settings.options;
    this.records.setFallback(startval ?? undefined);
    const hasOtherSchema = schemas.given !== undefined && schemas.given !== this.#schemaOfOptions;
    if (!schema || hasOtherSchema) return;
    this.#schemaOfOptions = { value: schema };
    schemas.give(this.#schemaOfOptions);
  }

  #onSchemaAttribute(name: string): void {
    this.#schemaMarkup.noteAttribute(name);
    const { given } = this.#schemaMarkup;
    const hasSchemaProperty = this.schemas.given !== undefined && 'value' in this.schemas.given;
    // Taking an attribute away does not take away what was set as a property.
    if (given || !hasSchemaProperty) this.schemas.give(given);
  }

  #onRecordAttribute(name: string): void {
    this.#recordMarkup.noteAttribute(name);
    const { given } = this.#recordMarkup;
    if (given) this.#hasRecordProperty = false;
    if (!this.#hasRecordProperty) this.records.declare(given);
  }

  async #watchOnceParsed(): Promise<void> {
    await documentParsed();
    this.#watchChildren();
    this.isParsing = false;
    this.onChange();
  }

  #watchChildren(): void {
    this.#readChildren(false);
    if (this.host.isConnected)
      this.#children.observe(this.host, { childList: true, characterData: true, subtree: true });
  }

  /** At first a property wins over a child script. A script that comes or changes later is newer, and wins. */
  #readChildren(isLate: boolean): void {
    const hasNewSchema = this.#schemaMarkup.readScript();
    if (hasNewSchema && (isLate || !this.schemas.given)) this.schemas.give(this.#schemaMarkup.given);
    const hasNewRecord = this.#recordMarkup.readScript();
    if (hasNewRecord && (isLate || !this.#hasRecordProperty)) this.records.declare(this.#recordMarkup.given);
  }
}
