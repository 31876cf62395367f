/* The parts of json-editor's classes that this project, and pages' custom editors, build on. */
/* eslint-disable @typescript-eslint/no-explicit-any -- json-editor is untyped, and code written for it must compile. */

export type EngineSchema = Record<string, any>;

export interface EngineError {
  /** Dotted, from `root`. */
  path: string;
  property?: string;
  message: string;
}

export type EditorClass = new (options: Record<string, any>, defaults: unknown) => EditorBase;
export type Resolver = (schema: EngineSchema, jsoneditor: EngineBase) => string | false | null | undefined;
export type CustomValidator = (schema: EngineSchema, value: any, path: string) => EngineError[];

export interface TemplateEngine {
  compile(template: string, options?: any): (variables: any) => unknown;
}

export declare class ThemeBase {
  constructor(jsoneditor: EngineBase, options?: { disable_theme_rules: boolean });
  [method: string]: any;
}

export declare class EditorBase {
  constructor(options: Record<string, any>, defaults: unknown);
  [member: string]: any;
  jsoneditor: EngineBase;
  theme: ThemeBase;
  schema: EngineSchema;
  options: Record<string, any>;
  container: HTMLElement;
  path: string;
  preBuild(): void;
  build(): void;
  postBuild(): void;
  register(): void;
  destroy(): void;
  getValue(): any;
  setValue(value: any, initial?: boolean): void;
  getDefault(): any;
  getTitle(): string;
  isRequired(): boolean;
  onChange(bubble?: boolean): void;
  change(): void;
  enable(): void;
  disable(): void;
  showValidationErrors(errors: EngineError[]): void;
}

export declare class EngineBase {
  static AbstractEditor: typeof EditorBase;
  static AbstractTheme: typeof ThemeBase;
  static defaults: {
    editors: Record<string, EditorClass> &
      Record<'string' | 'number' | 'integer' | 'select' | 'checkbox', typeof EditorBase>;
    resolvers: Resolver[];
    custom_validators: CustomValidator[];
    themes: Record<string, typeof ThemeBase>;
    templates: Record<string, () => TemplateEngine | false | undefined>;
    callbacks: Record<string, Record<string, (...parameters: any[]) => unknown> | undefined>;
    options: Record<string, unknown>;
  };

  constructor(element: Element, options: Record<string, unknown>);
  element: HTMLElement;
  root_container: HTMLElement;
  theme: ThemeBase;
  options: Record<string, any>;
  ready: boolean;
  root: { path: string; formname: string } | undefined;
  watchlist: Record<string, unknown> | undefined;
  load(): Promise<void>;
  expandSchema(schema: EngineSchema): EngineSchema;
  expandRefs(schema: EngineSchema): EngineSchema;
  getEditorClass(schema: EngineSchema): EditorClass;
  createEditor(editorClass: EditorClass, options: Record<string, unknown>): EditorBase;
  unregisterEditor(editor: EditorBase): this;
  getEditor(path: string): Pick<EditorBase, 'getValue'> | undefined;
  getValue(): any;
  onChange(): void;
  notifyWatchers(path: string): void;
  trigger(event: string): this;
  destroy(): void;
}
