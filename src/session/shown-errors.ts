import { PathMap, type Shift } from '../record/path-map.js';
import { isContainer, type Json } from '../source/json.js';
import { samePath, toPointer, valueAt, type Path } from '../source/path.js';
import type { ValidationError } from '../validate/error.js';

export type ErrorTableMode = 'auto' | 'always' | 'never';

const NONE: readonly ValidationError[] = [];
const pointers = new WeakMap<ValidationError, string>();

function pointerOf(error: ValidationError): string {
  let pointer = pointers.get(error);
  if (pointer === undefined) pointers.set(error, (pointer = toPointer(error.path)));
  return pointer;
}

function addTo(index: Map<string, ValidationError[]>, pointer: string, error: ValidationError): void {
  const known = index.get(pointer);
  if (known) known.push(error);
  else index.set(pointer, [error]);
}

const withAncestors = (path: Path): [Path, true][] => [
  [[], true],
  ...path.map((_, depth): [Path, true] => [path.slice(0, depth + 1), true]),
];

/** A value that is there and wrong came from a person or from the given record, so its fault is never premature. */
function isAboutAValue(error: ValidationError, record: Json): boolean {
  const value = valueAt(record, error.path);
  return value !== undefined && value !== null && value !== '' && value !== false && !isContainer(value);
}

/** Decides which errors a person sees yet. Nobody is told off for a field that they have not come to. */
export class ShownErrors {
  /** For the error table. */
  listed: ValidationError[] = [];
  showsAll = false;
  /** The paths whose errors are due: left by a person, or faulty in the given record. */
  #due = new PathMap<true>();
  #typingAt: Path | undefined;
  #awaitsGivenErrors: boolean;
  #byPointer = new Map<string, ValidationError[]>();
  #byAncestor: Map<string, ValidationError[]> | undefined;

  constructor(isGiven: boolean) {
    this.#awaitsGivenErrors = isGiven;
  }

  noteEdit(path: Path, isTyping: boolean, shift: Shift | undefined): void {
    if (shift) this.#due = this.#due.shifted(shift);
    if (isTyping) this.#typingAt = path;
    else this.noteLeft(path);
  }

  noteLeft(path: Path): void {
    this.#typingAt = undefined;
    if (!this.#due.get(path) || !this.#due.get([])) this.#due = this.#due.withAll(withAncestors(path));
  }

  update(
    errors: ValidationError[],
    record: Json,
    mode: ErrorTableMode,
    isComplete: boolean,
    alwaysShown: ValidationError[],
  ): void {
    if (this.#awaitsGivenErrors)
      this.#due = this.#due.withAll(
        errors.filter((error) => !isAboutAValue(error, record)).map(({ path }) => [path, true]),
      );
    if (isComplete) this.#awaitsGivenErrors = false;
    const wasListed = this.#typingAt && this.listed.some(({ path }) => samePath(path, this.#typingAt as Path));
    const always = new Set(alwaysShown);
    this.listed = [];
    this.#byPointer = new Map();
    this.#byAncestor = undefined;
    for (const error of errors) {
      const isBeingTyped = this.#typingAt !== undefined && samePath(error.path, this.#typingAt);
      const isDue =
        this.showsAll ||
        mode === 'always' ||
        (isAboutAValue(error, record) && (!isBeingTyped || wasListed)) ||
        this.#due.get(error.path) ||
        always.has(error) ||
        (error.type === 'error' && !this.#isUnfinished(error));
      if (isDue) this.listed.push(error);
      if (isDue || (isBeingTyped && error.type !== 'error')) addTo(this.#byPointer, pointerOf(error), error);
    }
  }

  at(pointer: string, withMembers = false): readonly ValidationError[] {
    if (!this.#byPointer.size) return NONE;
    if (!withMembers) return this.#byPointer.get(pointer) ?? NONE;
    if (!this.#byAncestor) {
      this.#byAncestor = new Map();
      for (const error of [...this.#byPointer.values()].flat())
        for (const [path] of withAncestors(error.path)) addTo(this.#byAncestor, toPointer(path), error);
    }
    return this.#byAncestor.get(pointer) ?? NONE;
  }

  /** Half a date is no fault while it is being typed. A failed template or check has a keyword or a cause. */
  #isUnfinished(error: ValidationError): boolean {
    return !error.keyword && !error.error;
  }
}
