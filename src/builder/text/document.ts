import { equal, isObject, type JsonObject } from '../../source/json.js';
import { Lines } from '../../source/lines.js';
import { readJson } from '../../source/read-json.js';
import { readSource } from '../../source/read-source.js';
import type { Reading, Source } from '../../source/source.js';
import { writeJson } from './write-json.js';
import { writeYaml } from './write-yaml.js';

type Read = (text: string, lines: Lines) => Reading;

/** A schema's text, with its value. An edit gives another, whose text differs only where the value does. */
export class SchemaDocument {
  private constructor(
    private readonly source: Source,
    private readonly read: Read,
  ) {}

  /** Nothing for a text with a syntax error, or that holds no object. */
  static async open(text: string): Promise<SchemaDocument | undefined> {
    const source = await readSource(text);
    if (source.parseErrors.length || !isObject(source.exact?.value)) return undefined;
    const read = source.syntax === 'yaml' ? (await import('../../source/read-yaml.js')).readYaml : readJson;
    return new SchemaDocument(source, read);
  }

  get text(): string {
    return this.source.text;
  }

  get schema(): JsonObject {
    return this.source.exact?.value as JsonObject;
  }

  /** Nothing if the text would not then say just this, as where YAML's anchors tie its parts together. */
  with(schema: JsonObject): SchemaDocument | undefined {
    if (schema === this.schema) return this;
    const { source, read } = this;
    const text = source.syntax === 'yaml' ? writeYaml(source, schema) : writeJson(source, schema);
    const lines = new Lines(text);
    const reading = read(text, lines);
    const isRight = !reading.parseErrors.length && equal(reading.exact?.value, schema);
    return isRight ? new SchemaDocument({ ...source, ...reading, text, lines }, read) : undefined;
  }
}
