/** The stock editors that ours, and pages' own, are subclasses of. */
const STOCK_EDITORS = {
  string: 'StringEditor',
  number: 'NumberEditor',
  integer: 'IntegerEditor',
  select: 'SelectEditor',
  checkbox: 'CheckboxEditor',
};

const editorImports = Object.entries(STOCK_EDITORS).map(
  ([name, type]) => `import { ${type} as ${name} } from './${name}.js';`,
);

export const JSON_EDITOR_MODULES = {
  'json-editor/src/editors/index.js': `${editorImports.join('')} export const editors = { ${Object.keys(STOCK_EDITORS)} };`,
  'json-editor/src/themes/index.js': 'export const themes = {};',
  'json-editor/src/iconlibs/index.js': 'export const iconlibs = {};',
  'json-editor/src/style.css.js': 'export default {};',
  // These pick among the stock editors.
  'json-editor/src/resolvers.js': 'export const resolvers = [];',
  // Only the stock `load()` uses these two, and the engine overrides it.
  'json-editor/src/validator.js': 'export class Validator {}',
  'json-editor/src/schemaloader.js': 'export class SchemaLoader {}',
};

/**
 * A page's editor may call any method of the engine, the theme or the stock editor that it extends, so those stay.
 * What goes is overridden by the only subclass that is ever made, or is behind an option that is fixed.
 */
export const JSON_EDITOR_EDITS = {
  // See src/engine/engine.ts. Our theme turns the stock style rules off.
  'json-editor/src/core.js': {
    remove: [
      'addNewStyleRules',
      'addNewStyleRulesToShadowRoot',
      'destroy',
      'getEditorsRules',
      'getValue',
      'load',
      'onChange',
      'unregisterEditor',
    ],
    replace: {
      'extend(styleRules, this.getEditorsRules())': 'undefined',
      'this.theme.options.disable_theme_rules': true,
    },
  },
  // See src/engine/theme.ts.
  'json-editor/src/theme.js': {
    remove: [
      'addInputError',
      'cleanText',
      'getCheckbox',
      'getCheckboxLabel',
      'getContainer',
      'getDescription',
      'getErrorMessage',
      'getFormControl',
      'getFormInputField',
      'getFormInputLabel',
      'getHiddenLabel',
      'getHiddenText',
      'getInfoButton',
      'getOptInCheckbox',
      'getSelectInput',
      'getTabHolder',
      'getTextareaInput',
      'getTopTabHolder',
      'getUploadPreview',
      'removeInputError',
      'setSelectOptions',
      'visuallyHidden',
    ],
  },
};
