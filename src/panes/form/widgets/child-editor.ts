/** The children of a custom editor that makes them as json-editor's own do, by `getEditorClass` and `createEditor`. */

import { dottedPath, HARMFUL_OPTIONS } from '../../../engine/engine-schema.js';
import type { EditorClass, EngineSchema } from '../../../engine/engine-types.js';
import { BuiltIn, type EditorRequest } from '../../../engine/engine.js';
import { JSONEditor } from '../../../engine/json-editor.js';
import { safeEditorClass } from '../../../engine/safe-editor.js';
import { copyJson } from '../../../source/copy.js';
import { equal, type Json } from '../../../source/json.js';
import type { Path } from '../../../source/path.js';
import type { FieldHost } from '../field/field-host.js';
import type { ChildFields } from './child-fields.js';

const PLAIN_FORMATS = ['textarea', 'checkbox', 'date', 'time', 'color', 'email', 'tel', 'url', 'password'];

/** Gives a field of the record the methods that an editor written for json-editor calls on its children. */
class ChildEditor extends JSONEditor.AbstractEditor {
  readonly #children: ChildFields = this.options.fields;
  readonly #steps: Path = this.options.steps;
  #host: FieldHost | undefined;

  override build(): void {
    this.#host = this.#children.draw(this.#steps);
    this.container.append(this.#host.element);
    // The field has this attribute, and a script that looks for it must find only one.
    this.container.removeAttribute('data-schemapath');
  }

  /** The stock method would set a default. */
  override postBuild(): void {}

  /** The field's own widget is registered under this path. */
  override register(): void {}

  override unregister(): void {}

  override destroy(): void {
    if (this.#host) this.#children.release(this.#host);
    this.#children.unsaved.delete(this);
    super.destroy();
  }

  override getValue(): unknown {
    const { unsaved, parent } = this.#children;
    const value = unsaved.has(this) ? unsaved.get(this) : parent.current().at(this.#steps).value;
    return value && copyJson(value).value;
  }

  /** While the record is being shown, the field has its value already. Otherwise the parent sets it for a person. */
  override setValue(value: unknown): void {
    const given = value === undefined ? undefined : copyJson(value).value;
    if (this.#children.isShowing() || equal(given, this.getValue() as Json)) return;
    this.#children.unsaved.set(this, given);
    // The parent may set more children, and then report them as one change.
    queueMicrotask(() => this.#save());
  }

  #save(): void {
    const { unsaved } = this.#children;
    if (unsaved.has(this)) this.change();
    // A parent need not gather its children's values.
    if (!unsaved.has(this)) return;
    const value = unsaved.get(this);
    unsaved.delete(this);
    const exact = value === undefined || value === '' ? undefined : { value };
    if (!equal(exact?.value, this.getValue() as Json)) this.#host?.store(exact);
  }
}

function stockEditorFor(schema: EngineSchema): EditorClass {
  const { editors } = JSONEditor.defaults;
  if (schema.type === 'boolean') return schema.format === 'checkbox' ? editors.checkbox : editors.select;
  if (schema.enum) return editors.select;
  if (schema.type === 'integer') return editors.integer;
  return schema.type === 'number' ? editors.number : editors.string;
}

/** The schema without the keywords by which a stock editor would set any attribute, fetch a file or call a global. */
function harmlessPart(schema: EngineSchema): EngineSchema {
  const options = Object.entries(schema.options ?? {}).filter(([name]) => !HARMFUL_OPTIONS.includes(name));
  return { ...schema, links: undefined, options: Object.fromEntries(options) };
}

/** The steps from the custom editor's own field to a dotted path. There are none if it leads elsewhere. */
function stepsBelow({ path, field }: FieldHost, dotted: string): Path {
  const prefix = `${dottedPath(path)}.`;
  if (!dotted.startsWith(prefix)) return [];
  const rest = dotted.slice(prefix.length);
  return field.schema.keys.has(rest) ? [rest] : rest.split('.');
}

/**
 * Where the record has a field at a child's path, that is drawn as anywhere in the form. Any other child, such as a part
 * of a text, is a stock editor whose value only its parent reads. So is one whose class the page has chosen.
 */
export function childRequest(fields: ChildFields, { Class, options }: EditorRequest): EditorRequest {
  const schema = harmlessPart(options.schema ?? {});
  if (Class !== BuiltIn) return { Class: safeEditorClass(Class), options: { ...options, schema } };
  const steps = stepsBelow(fields.parent, String(options.path));
  const field = fields.parent.current().at(steps);
  const isMember = steps.length > 0 && ['object', 'array'].includes(field.parent?.schema.type ?? '');
  const isInRecord = isMember && (field.isDeclared || field.schemaSet.nodes.length > 0);
  if (isInRecord) return { Class: ChildEditor, options: { ...options, schema, fields, steps } };
  // The stock text editor takes `format` for the type of its input, which may be `image` or `submit`.
  const format = PLAIN_FORMATS.includes(schema.format) ? schema.format : undefined;
  const plain = { ...schema, format, media: undefined, options: { ...schema.options, format } };
  return { Class: safeEditorClass(stockEditorFor(schema)), options: { ...options, schema: plain } };
}
