import { PathMap, type Shift } from '../record/path-map.js';
import { isContainer, type Json } from '../source/json.js';
import { samePath, toPointer, valueAt, type Path } from '../source/path.js';
import type { ValidationError } from '../validate/error.js';

export interface ShowOptions {
  /** Lists also the errors of fields that the person has not visited. */
  listsAll: boolean;
  /** Whether every check has answered. */
  isComplete: boolean;
  /** Errors that never wait, such as a server's. */
  alwaysShown: readonly ValidationError[];
}

type ErrorIndex = Map<string, ValidationError[]>;

const NONE: readonly ValidationError[] = [];
const pointers = new WeakMap<ValidationError, string>();

/** Unchanged errors are the same objects at each keystroke, and there may be thousands. */
function pointerOf(error: ValidationError): string {
  const pointer = pointers.get(error) ?? toPointer(error.path);
  pointers.set(error, pointer);
  return pointer;
}

function addTo(index: ErrorIndex, pointer: string, error: ValidationError): void {
  const known = index.get(pointer);
  if (known) known.push(error);
  else index.set(pointer, [error]);
}

function withAncestors(path: Path): Path[] {
  return Array.from({ length: path.length + 1 }, (_, length) => path.slice(0, length));
}

/** A value that is there and wrong came from a person or from the given record, so its error is never too early. */
function isAboutAValue(error: ValidationError, record: Json): boolean {
  const value = valueAt(record, error.path);
  return value !== undefined && value !== null && value !== '' && value !== false && !isContainer(value);
}

/** A template or a check that failed has a keyword or a cause. Unfinished input has neither. */
function isUnfinished({ type, keyword, error }: ValidationError): boolean {
  return type === 'error' && !keyword && !error;
}

/** Decides which errors a person sees yet. A field that they have not visited shows none. */
export class ShownErrors {
  /** For the error table. */
  listed: ValidationError[] = [];
  showsAll = false;
  /** The paths whose errors are due: left by a person, or invalid in the given record. */
  #due = new PathMap<true>();
  #typingAt: Path | undefined;
  #awaitsGivenErrors: boolean;
  #byPointer: ErrorIndex = new Map();
  #byAncestor: ErrorIndex | undefined;

  constructor(isGiven: boolean) {
    this.#awaitsGivenErrors = isGiven;
  }

  noteEdit(path: Path, isTyping: boolean, shift: Shift | undefined): void {
    if (shift) this.#due = this.#due.shifted(shift);
    if (isTyping) this.#typingAt = path;
    else this.noteLeft(path);
  }

  /** From now on, the errors of fields that the person has not visited show too. */
  showAll(): void {
    this.showsAll = true;
    this.#typingAt = undefined;
  }

  noteLeft(path: Path): void {
    this.#typingAt = undefined;
    const isKnown = this.#due.get(path) && this.#due.get([]);
    if (!isKnown) this.#makeDue(withAncestors(path));
  }

  update(errors: ValidationError[], record: Json, { listsAll, isComplete, alwaysShown }: ShowOptions): void {
    if (this.#awaitsGivenErrors) {
      this.#makeDue(errors.filter((error) => !isAboutAValue(error, record)).map(({ path }) => path));
    }
    if (isComplete) this.#awaitsGivenErrors = false;
    // A row of the table stays while its field is being corrected, but none is added in the middle of a word.
    const wasTypedFieldListed = this.listed.some((error) => this.#isBeingTyped(error));
    const always = new Set(alwaysShown);
    const isDue = (error: ValidationError): boolean => {
      if (listsAll || always.has(error)) return true;
      const waitsForTyping = this.#isBeingTyped(error) && !wasTypedFieldListed;
      // A file that is under way is no mistake, until it has blocked a submit.
      if (error.keyword === 'file') return this.showsAll;
      // Every date and every name is unfinished while it is typed.
      if (isUnfinished(error)) return !waitsForTyping;
      if (this.showsAll || error.type === 'error') return true;
      return (isAboutAValue(error, record) && !waitsForTyping) || this.#due.get(error.path) === true;
    };

    this.listed = [];
    this.#byPointer = new Map();
    this.#byAncestor = undefined;
    for (const error of errors) {
      const isListed = isDue(error);
      const isBesideField = isListed || (this.#isBeingTyped(error) && error.type !== 'error');
      if (isListed) this.listed.push(error);
      if (isBesideField) addTo(this.#byPointer, pointerOf(error), error);
    }
  }

  /** The errors to show at a JSON Pointer, and with `withMembers` also those below it. */
  at(pointer: string, withMembers = false): readonly ValidationError[] {
    if (!this.#byPointer.size) return NONE;
    if (!withMembers) return this.#byPointer.get(pointer) ?? NONE;
    this.#byAncestor ??= this.#indexByAncestor();
    return this.#byAncestor.get(pointer) ?? NONE;
  }

  #indexByAncestor(): ErrorIndex {
    const index: ErrorIndex = new Map();
    for (const error of [...this.#byPointer.values()].flat()) {
      for (const path of withAncestors(error.path)) addTo(index, toPointer(path), error);
    }
    return index;
  }

  #isBeingTyped(error: ValidationError): boolean {
    return this.#typingAt !== undefined && samePath(error.path, this.#typingAt);
  }

  #makeDue(paths: Path[]): void {
    this.#due = this.#due.withAll(paths.map((path) => [path, true]));
  }
}
