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

export type TranslateProperty = (text: string, variables?: any) => string | null | undefined;

export interface TemplateEngine {
  compile(template: string, options?: any): (variables: any) => unknown;
}

/** The methods of json-editor's theme that are not typed one by one below. */
type ThemeMethod =
  | 'addTab'
  | 'addTableRowError'
  | 'addTopTab'
  | 'afterInputReady'
  | 'applyStyles'
  | 'closest'
  | 'createImageLink'
  | 'createMediaLink'
  | 'disableHeader'
  | 'disableLabel'
  | 'enableHeader'
  | 'enableLabel'
  | 'getBlockLink'
  | 'getBlockLinkHolder'
  | 'getButton'
  | 'getButtonHolder'
  | 'getCheckboxDescription'
  | 'getChildEditorHolder'
  | 'getDropZone'
  | 'getFirstTab'
  | 'getFloatRightLinkHolder'
  | 'getFormButton'
  | 'getFormButtonHolder'
  | 'getFormCheckboxControl'
  | 'getFormInputDescription'
  | 'getFormRadio'
  | 'getFormRadioControl'
  | 'getFormRadioLabel'
  | 'getGridColumn'
  | 'getGridContainer'
  | 'getGridRow'
  | 'getHeader'
  | 'getHeaderButtonHolder'
  | 'getIndentedPanel'
  | 'getInputGroup'
  | 'getLabelLike'
  | 'getLink'
  | 'getLinksHolder'
  | 'getModal'
  | 'getMultiCheckboxHolder'
  | 'getOptInSwitch'
  | 'getProgressBar'
  | 'getRangeControl'
  | 'getRangeInput'
  | 'getRangeOutput'
  | 'getStepperButtons'
  | 'getSwitcher'
  | 'getSwitcherOptions'
  | 'getTab'
  | 'getTabContent'
  | 'getTabContentHolder'
  | 'getTable'
  | 'getTableBody'
  | 'getTableCell'
  | 'getTableContainer'
  | 'getTableHead'
  | 'getTableHeaderCell'
  | 'getTableRow'
  | 'getTopIndentedPanel'
  | 'getTopTab'
  | 'getTopTabContent'
  | 'getTopTabContentHolder'
  | 'insertBasicTopTab'
  | 'markTabActive'
  | 'markTabInactive'
  | 'removeTableRowError'
  | 'setButtonText'
  | 'setGridColumnSize'
  | 'setSwitcherOptions'
  | 'updateProgressBar'
  | 'updateProgressBarUnknown';

declare const UntypedTheme: new () => Record<ThemeMethod, (...parameters: any[]) => any>;

export declare class ThemeBase extends UntypedTheme {
  constructor(jsoneditor: EngineBase, options?: { disable_theme_rules: boolean });
  addInputError(...parameters: any[]): any;
  cleanText(...parameters: any[]): any;
  getCheckbox(...parameters: any[]): any;
  getCheckboxLabel(...parameters: any[]): any;
  getContainer(...parameters: any[]): any;
  getDescription(...parameters: any[]): any;
  getErrorMessage(...parameters: any[]): any;
  getFormControl(...parameters: any[]): any;
  getFormInputField(...parameters: any[]): any;
  getFormInputLabel(...parameters: any[]): any;
  getHiddenLabel(...parameters: any[]): any;
  getHiddenText(...parameters: any[]): any;
  getInfoButton(...parameters: any[]): any;
  getOptInCheckbox(...parameters: any[]): any;
  getSelectInput(...parameters: any[]): any;
  getTabHolder(...parameters: any[]): any;
  getTextareaInput(...parameters: any[]): any;
  getTopTabHolder(...parameters: any[]): any;
  getUploadPreview(...parameters: any[]): any;
  removeInputError(...parameters: any[]): any;
  setSelectOptions(...parameters: any[]): any;
  visuallyHidden(...parameters: any[]): any;
}

/** The members that json-editor's editors set on themselves. */
type EditorMember =
  | 'active'
  | 'always_disabled'
  | 'control'
  | 'defaults'
  | 'description'
  | 'disabled'
  | 'enum_display'
  | 'enum_options'
  | 'enum_values'
  | 'format'
  | 'formname'
  | 'header'
  | 'iconlib'
  | 'infoButton'
  | 'input'
  | 'input_type'
  | 'is_dirty'
  | 'key'
  | 'label'
  | 'original_schema'
  | 'parent'
  | 'serialized'
  | 'template'
  | 'template_engine'
  | 'translate'
  | 'translateProperty'
  | 'value'
  | 'watch_listener'
  | 'watched'
  | 'watched_values';

declare const UntypedEditor: new () => Record<EditorMember, any>;

/** It has no index signature, so that a misspelt member does not compile. Declare an editor's own members. */
export declare class EditorBase extends UntypedEditor {
  constructor(options: Record<string, any>, defaults: unknown);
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
  unregister(): void;
  destroy(): void;
  getValue(): any;
  setValue(value: any, initial?: boolean, fromTemplate?: boolean): void;
  refreshValue(): void;
  getDefault(): any;
  getTitle(): string;
  getHeaderText(titleOnly?: boolean): string;
  updateHeaderText(): void;
  getPathDepth(): number;
  getNumColumns(): number;
  getButton(text: string, icon?: string, title?: string, parameters?: unknown[]): HTMLButtonElement;
  setButtonText(button: HTMLElement, text: string, icon?: string, title?: string, parameters?: unknown[]): void;
  setInputAttributes(protectedNames?: string[], input?: HTMLElement): void;
  expandCallbacks(scope: string, options: Record<string, any>): Record<string, any>;
  isRequired(): boolean;
  isActive(): boolean;
  isEnabled(): boolean;
  enable(): void;
  disable(alwaysDisabled?: boolean): void;
  onChange(bubble?: boolean): void;
  change(): void;
  notify(): void;
  onChildEditorChange(editor?: EditorBase): void;
  getWatchedFieldValues(): Record<string, any>;
  onWatchedFieldChange(): void;
  purify(value: any): any;
  showValidationErrors(errors: EngineError[]): void;
  setContainer(container: HTMLElement): void;
  /** For a custom editor: the element of a field below its own, drawn as anywhere in the form. */
  drawChild(...steps: (string | number)[]): HTMLElement;
}

/** What the stock editors of one value add. Each has only those that concern its input. */
export declare class StockEditor extends EditorBase {
  afterInputReady(): void;
  onInputChange(): void;
  sanitize(text: string): string;
  setValueToInputField(value: any): void;
  shouldBeUnset(): boolean;
  typecast(value: any): any;
}

export declare class EngineBase {
  static AbstractEditor: typeof EditorBase;
  static AbstractTheme: typeof ThemeBase;
  static defaults: {
    editors: Record<string, EditorClass> &
      Record<'string' | 'number' | 'integer' | 'select' | 'checkbox', typeof StockEditor>;
    resolvers: Resolver[];
    custom_validators: CustomValidator[];
    themes: Record<string, typeof ThemeBase>;
    templates: Record<string, () => TemplateEngine | false | undefined>;
    callbacks: Record<string, Record<string, (...parameters: any[]) => unknown> | undefined>;
    options: Record<string, unknown>;
    template: string | TemplateEngine;
    translateProperty: TranslateProperty;
    translate: (key: string, variables?: any[]) => string;
    theme: string;
    iconlib?: string;
    language: string;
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
  getEditor(path: string): Pick<EditorBase, 'getValue' | 'setValue'> | undefined;
  getValue(): any;
  onChange(): void;
  notifyWatchers(path: string): void;
  watch(path: string, callback: () => void): this;
  unwatch(path: string, callback?: () => void): this;
  on(event: string, callback: () => void): this;
  off(event?: string, callback?: () => void): this;
  trigger(event: string): this;
  destroy(): void;
}
