/** A record being edited, for the unit tests of the store. It does what the widgets do, without a DOM. */
import { clear, set } from '../../src/record/operations.ts';
import { pickBranch } from '../../src/record/pick-operations.ts';
import { RecordStore } from '../../src/record/store.ts';
import { compileBuiltIn } from '../../src/record/template.ts';
import { copyJson } from '../../src/source/copy.ts';
import { fromPointer, toPointer } from '../../src/source/path.ts';
import { english } from '../../src/locales/translate.ts';
import { Validator } from '../../src/validate/validator.ts';
import { prepare } from './unit.js';

/** Paths are JSON Pointers. */
class Editor {
  constructor(prepared, record) {
    this.store = new RecordStore(prepared.tree, compileBuiltIn, record === undefined ? undefined : copyJson(record));
    this.validator = new Validator(prepared, english, compileBuiltIn, true);
  }

  get value() {
    return this.store.value;
  }

  get errors() {
    return this.validator.validate(this.store.root);
  }

  get errorPointers() {
    return this.errors.map(({ path }) => toPointer(path));
  }

  field(pointer) {
    return this.store.root.at(fromPointer(pointer));
  }

  /** The keys that are drawn in a group. */
  keys(pointer = '') {
    return [...this.field(pointer).schema.keys];
  }

  /** The index shown for each union that has a list to pick from. */
  pickers(pointer = '') {
    return this.#pickersAt(pointer).map(({ index }) => index);
  }

  apply(pointer, operation) {
    this.store.edit(this.field(pointer).path, operation);
    return this;
  }

  /** Comes to the field first, as the focus does. */
  enter(pointer, value) {
    this.store.showBranchesOf(this.field(pointer).path);
    return this.apply(pointer, set({ value }));
  }

  empty(pointer) {
    return this.apply(pointer, clear);
  }

  pick(pointer, index, position = 0) {
    return this.apply(pointer, pickBranch(this.#pickersAt(pointer)[position].union, index));
  }

  #pickersAt(pointer) {
    return this.field(pointer).schema.resolvedUnions.filter(({ role }) => role.kind === 'picker');
  }
}

/** With no record, a new one. The options are those of `prepareSchema`. */
export async function edit(schema, record, options) {
  return new Editor(await prepare(schema, options), record);
}

export const text = { type: 'string' };
export const number = { type: 'number' };
export const checkbox = { type: 'boolean', format: 'checkbox' };
export const group = (properties, required, more) => ({
  type: 'object',
  properties,
  ...(required && { required }),
  ...more,
});
export const when = (key, value, then) => ({ if: { properties: { [key]: { const: value } }, required: [key] }, then });
