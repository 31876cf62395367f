import type { SchemaTree } from '../schema/schema-tree.js';
import type { ExactValue } from '../source/exact-value.js';
import type { Json } from '../source/json.js';
import { toPointer, type Path } from '../source/path.js';
import { stringifyImmutable } from '../source/stringify.js';
import { applyEdit } from './apply-edit.js';
import type { Computation } from './computed.js';
import { newRecord } from './defaults.js';
import { RecordField } from './field.js';
import { History } from './history.js';
import type { Operation, RowEvent } from './operations.js';
import { markSupplied, replacedState, suppliedPointers } from './origins.js';
import type { Shift } from './path-map.js';
import { picksLeadingTo } from './held-picks.js';
import { Settler } from './settle.js';
import { stateOf, type RecordState } from './state.js';
import type { CompileTemplate } from './template.js';

export interface Change {
  path: Path;
  shift?: Shift | undefined;
  rowEvents?: RowEvent[] | undefined;
  /** Whether the posted text differs. Picking a branch may change only what is drawn. */
  changedText: boolean;
}

/** The store without its edits. */
export type RecordReader = Pick<
  RecordStore,
  'root' | 'state' | 'exact' | 'value' | 'text' | 'tree' | 'supplied' | 'keepsEmptyText'
>;

/** The record under one schema. Everything that is drawn, checked or posted reads it from here. */
export class RecordStore {
  #state!: RecordState;
  #root!: RecordField;
  #text: string | undefined;
  #history = new History<RecordState>();
  #settler!: Settler;
  tree!: SchemaTree;
  compile!: CompileTemplate;

  /** With no record given, a new one starts from the schema's defaults. */
  constructor(tree: SchemaTree, compile: CompileTemplate, given?: ExactValue) {
    this.#use(tree, compile);
    this.open(given);
  }

  get root(): RecordField {
    return this.#root;
  }

  get state(): RecordState {
    return this.#state;
  }

  get exact(): ExactValue {
    return this.#state.exact;
  }

  get value(): Json {
    return this.#state.exact.value;
  }

  /** Whether a required field opened as `""`, and so goes back to that when it is emptied. */
  keepsEmptyText(path: Path): boolean {
    return this.#state.emptyTexts.get(path) === true;
  }

  get text(): string {
    this.#text ??= stringifyImmutable(this.#state.exact);
    return this.#text;
  }

  get canUndo(): boolean {
    return this.#history.canUndo;
  }

  get canRedo(): boolean {
    return this.#history.canRedo;
  }

  /** The fields whose `template` cannot be worked out. */
  get computeFailures(): readonly Computation[] {
    return this.#settler.failures;
  }

  /** The JSON Pointers of the values that the form supplied. The rest are the person's. */
  get supplied(): string[] {
    return suppliedPointers(this.#state);
  }

  /** Starts over from another record, or from a new one. */
  open(given: ExactValue | undefined): void {
    this.#history = new History();
    if (given) return this.#show(this.#settler.compute(stateOf(given)));
    const fresh = markSupplied(stateOf(newRecord(this.tree.root)), [[]]);
    this.#show(this.#settler.settle(fresh, this.#settler.rootOf(fresh), []));
  }

  /** Keeps the record and its history under another schema. */
  changeSchema(tree: SchemaTree, compile: CompileTemplate): void {
    const { exact, origins, keyOrders, editedPath } = this.#state;
    // Under other hints alone, the picked branches still mean the same.
    const hasSameNodes = tree.root.nodes[0] === this.tree.root.nodes[0];
    const kept = hasSameNodes ? this.#state : { ...stateOf(exact), origins, keyOrders, editedPath };
    this.#use(tree, compile);
    this.#show(this.#settler.compute(kept));
  }

  /** Makes a person's edit. Typing at one path is one step of the history until `endTyping`. */
  edit(path: Path, operation: Operation, isTyping = false): Change {
    const { state, ...effects } = applyEdit(this.#settler, this.#state, path, operation);
    return { path, ...effects, changedText: this.#advance(state, isTyping ? toPointer(path) : undefined) };
  }

  /** Makes an edit a part of the latest step of the history. What can be redone stays. */
  extendStep(path: Path, operation: Operation): Change {
    const { state, shift } = applyEdit(this.#settler, this.#state, path, operation);
    this.#show({ ...state, editedPath: this.#state.editedPath });
    return { path, shift, changedText: true };
  }

  /**
   * Puts a whole record in place of this one, as a person's edit. Nothing in it is hidden or taken out. `supplied` is
   * what the getter of that name gave for it, if that is known.
   */
  replace(exact: ExactValue, isTyping = false, supplied?: readonly string[]): Change {
    const state = replacedState(this.#state, RecordField.root(this.tree.root, exact), supplied);
    return { path: [], changedText: this.#advance(this.#settler.compute(state), isTyping ? '' : undefined) };
  }

  endTyping(): void {
    this.#history.endRun();
  }

  undo(): Change | undefined {
    return this.#restore(this.#history.undo(this.#state), this.#state.editedPath);
  }

  redo(): Change | undefined {
    const state = this.#history.redo(this.#state);
    return this.#restore(state, state?.editedPath ?? []);
  }

  /** Shows the branches that have a field at this path, where none is picked yet. The record stays as it is. */
  showBranchesOf(path: Path): void {
    this.#show({ ...this.#state, picks: picksLeadingTo(this.#root, path) });
  }

  /** True if the posted text has changed. Only then is there a step to undo. */
  #advance(state: RecordState, typingAt: string | undefined): boolean {
    const before = this.#state;
    const textBefore = this.text;
    this.#show(state);
    const changedText = this.text !== textBefore;
    if (changedText) this.#history.record(before, typingAt);
    return changedText;
  }

  #restore(state: RecordState | undefined, path: Path): Change | undefined {
    if (state) this.#show(this.#settler.compute(state));
    return state && { path, changedText: true };
  }

  #use(tree: SchemaTree, compile: CompileTemplate): void {
    this.tree = tree;
    this.compile = compile;
    this.#settler = new Settler(tree, compile);
  }

  #show(state: RecordState): void {
    if (state.exact !== this.#state?.exact) this.#text = undefined;
    this.#state = state;
    this.#root = this.#settler.rootOf(state);
  }
}
