import { withAttributes } from '../dom/elements.js';
import type { RecordField } from '../record/field.js';
import type { CompileTemplate } from '../record/template.js';
import type { ResolvedSchema } from '../schema/resolved-schema.js';
import { copyJson } from '../source/copy.js';
import { engineSchemaOf } from './engine-schema.js';
import type { EditorBase, EditorClass, EngineError, EngineSchema } from './engine-types.js';
import { JSONEditor } from './json-editor.js';
import type { FormOptions } from './options.js';
import type { PageEditor } from './page-editor.js';
import { Theme } from './theme.js';

const THEME = 'schema-form';
const BUILT_IN = 'schema-form:built-in';

/** Stands for all of our widgets in json-editor's list of editors. It is never built. */
export class BuiltIn extends JSONEditor.AbstractEditor {}

JSONEditor.defaults.themes[THEME] = Theme;
JSONEditor.defaults.editors[BUILT_IN] = BuiltIn;
const resolveBuiltIn = (): string => BUILT_IN;
// A page's own resolver, added with `unshift`, goes before this one.
JSONEditor.defaults.resolvers.unshift(resolveBuiltIn);

/** Without a resolver of the page's own, no field can have a custom editor. */
export function hasCustomResolvers(): boolean {
  return JSONEditor.defaults.resolvers.some((resolver) => resolver !== resolveBuiltIn);
}

/** The arguments of `createEditor`. */
export interface EditorRequest {
  Class: EditorClass;
  options: Record<string, unknown>;
}

/** What the engine reads of the record. */
export interface EngineSource {
  readonly compile: CompileTemplate;
  readonly store: { readonly root: RecordField };
}

/** json-editor, made to draw a record that it does not own. It never builds a value from its inputs. */
export class Engine extends JSONEditor {
  declare theme: Theme;
  /** Says what to build for a child that a custom editor asks for. It loads with the code for custom editors. */
  adaptChild: ((asked: EditorRequest) => EditorRequest) | undefined;

  constructor(
    element: HTMLElement,
    options: FormOptions,
    private readonly source: EngineSource,
    private readonly page: PageEditor,
  ) {
    const fixed = {
      schema: {},
      theme: THEME,
      template: { compile: source.compile },
      iconlib: undefined,
      // The schema's texts are translated already.
      translateProperty: (text: unknown) => text,
      use_name_attributes: false,
      form_name_root: 'root',
      disable_theme_rules: true,
    };
    super(element, { ...options, ...fixed });
    // A page may set a new closure under a form that stays, and a custom editor must get the latest.
    for (const [name, value] of Object.entries(options)) {
      const mayHoldClosure = typeof value === 'function' || typeof value === 'object';
      if (!mayHoldClosure || name in fixed) continue;
      Object.defineProperty(this.options, name, {
        get: () => Reflect.get(options, name),
        set: (other: unknown) => Reflect.set(options, name, other),
      });
    }
    this.ready = true;
    this.root = { path: 'root', formname: 'root' };
    withAttributes(this.root_container, { 'data-schemaid': 'root', 'data-schemapath': 'root' });
  }

  /** The schema is loaded already, and the stock method would build and validate the whole form at once. */
  override async load(): Promise<void> {}

  override expandSchema(schema: EngineSchema): EngineSchema {
    return schema;
  }

  override expandRefs(schema: EngineSchema): EngineSchema {
    return schema;
  }

  override getValue(): unknown {
    return copyJson(this.source.store.root.value).value;
  }

  setValue(value: unknown): void {
    this.page.root?.setValue(value);
  }

  validate(value?: unknown): EngineError[] {
    return this.page.validate(value);
  }

  /** A custom editor may watch or set a field that is not drawn, so both go to the record. */
  override getEditor(path: string): Pick<EditorBase, 'getValue' | 'setValue'> | undefined {
    const field = this.page.getEditor(path);
    const drawn = super.getEditor(path);
    if (!drawn || !field) return drawn ?? field;
    return Object.create(drawn, {
      getValue: { value: () => field.getValue() },
      setValue: { value: (value: unknown) => field.setValue(value) },
    }) as EditorBase;
  }

  override createEditor(Class: EditorClass, options: Record<string, unknown>): EditorBase {
    const request = this.adaptChild?.({ Class, options }) ?? { Class, options };
    return super.createEditor(request.Class, request.options);
  }

  /** The stock method leaves the path behind, with `null`. */
  override unregisterEditor(editor: EditorBase): this {
    Reflect.deleteProperty(Reflect.get(this, 'editors') ?? {}, editor.path);
    return this;
  }

  override onChange(): void {
    this.trigger('change');
  }

  override destroy(): void {
    this.root_container.remove();
    this.ready = false;
  }

  /** Whether one of the page's resolvers names an editor for this schema. */
  hasCustomEditor(schema: ResolvedSchema): boolean {
    return this.getEditorClass(engineSchemaOf(schema)) !== BuiltIn;
  }

  /** Tells the custom editors that watch other fields, or listen for `change`. */
  recordChanged(): void {
    for (const path of Object.keys(this.watchlist ?? {})) this.notifyWatchers(path);
    this.onChange();
  }
}
