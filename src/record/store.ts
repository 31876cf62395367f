import type { SchemaTree } from '../schema/schema-tree.js';
import type { ExactValue } from '../source/exact-value.js';
import type { Json } from '../source/json.js';
import { toPointer, type Path } from '../source/path.js';
import { stringifyImmutable } from '../source/stringify.js';
import type { Computation } from './computed.js';
import { newRecord } from './defaults.js';
import type { RecordField } from './field.js';
import { History } from './history.js';
import type { Operation } from './operations.js';
import type { Shift } from './path-map.js';
import { picksAlong, picksLeadingTo } from './picks.js';
import { Settler } from './settle.js';
import { shifted, stateOf, type RecordState } from './state.js';
import type { CompileTemplate } from './template.js';

export interface Change {
  path: Path;
  shift?: Shift | undefined;
  /** Whether the posted text differs. Picking a branch may change only what is drawn. */
  changedText: boolean;
}

/** The store without its edits. */
export type RecordReader = Pick<RecordStore, 'root' | 'exact' | 'value' | 'text' | 'tree'>;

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

  get exact(): ExactValue {
    return this.#state.exact;
  }

  get value(): Json {
    return this.#state.exact.value;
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
  get computeFaults(): readonly Computation[] {
    return this.#settler.faults;
  }

  /** Starts over from another record, or from a new one. */
  open(given: ExactValue | undefined): void {
    this.#history = new History();
    this.#show(
      given ? this.#settler.compute(stateOf(given)) : this.#settler.settle(stateOf(newRecord(this.tree.root)), []),
    );
  }

  /** Keeps the record and its history under another schema. */
  changeSchema(tree: SchemaTree, compile: CompileTemplate): void {
    this.#use(tree, compile);
    this.#show(this.#settler.compute({ ...stateOf(this.#state.exact), editedPath: this.#state.editedPath }));
  }

  /** Makes a person's edit. Typing at one path is one step of the history until `endTyping`. */
  edit(path: Path, operation: Operation, isTyping = false): Change {
    const before = this.#state;
    const textBefore = this.text;
    const hidden = this.#settler.hiddenPaths(before);
    const picked = { ...before, picks: picksAlong(this.#root.at(path)), editedPath: path };
    const { state, shift } = operation(this.#settler.rootOf(picked).at(path), picked);
    const spared = shift ? hidden.flatMap((old) => [shift(old) ?? old]) : hidden;
    this.#show(this.#settler.settle(shift ? shifted(state, shift) : state, spared));
    const changedText = this.text !== textBefore;
    if (changedText) this.#history.record(before, isTyping ? toPointer(path) : undefined);
    return { path, shift, changedText };
  }

  /** Puts a whole record in place of this one, as a person's edit. Nothing in it is hidden or taken out. */
  replace(exact: ExactValue, isTyping = false): Change {
    const before = this.#state;
    const textBefore = this.text;
    this.#show(this.#settler.compute(stateOf(exact)));
    const changedText = this.text !== textBefore;
    if (changedText) this.#history.record(before, isTyping ? '' : undefined);
    return { path: [], changedText };
  }

  endTyping(): void {
    this.#history.endRun();
  }

  undo(): Change | undefined {
    return this.#travel(this.#history.undo(this.#state), this.#state.editedPath);
  }

  redo(): Change | undefined {
    const state = this.#history.redo(this.#state);
    return this.#travel(state, state?.editedPath ?? []);
  }

  /** Shows the branches that have a field at this path, where none is picked yet. The record stays as it is. */
  showBranchesOf(path: Path): void {
    this.#show({ ...this.#state, picks: picksLeadingTo(this.#root, path) });
  }

  #travel(state: RecordState | undefined, path: Path): Change | undefined {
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
