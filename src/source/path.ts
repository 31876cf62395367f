import { isContainer, type Json, own } from './json.js';

/** A key of an object, or the index of a row. */
export type Step = string | number;
export type Path = readonly Step[];

export function valueAt(root: Json | undefined, path: Path): Json | undefined {
  let value = root;
  for (const step of path) value = own(value, step);
  return value;
}

/** The keys or indexes that a value has. */
export function stepsIn(value: Json | undefined): Step[] {
  if (Array.isArray(value)) return [...value.keys()];
  return isContainer(value) ? Object.keys(value) : [];
}

export function startsWith(path: Path, prefix: Path): boolean {
  return prefix.length <= path.length && prefix.every((step, index) => step === path[index]);
}

export function samePath(a: Path, b: Path): boolean {
  return a.length === b.length && startsWith(a, b);
}

export function isChildPath(path: Path, parent: Path, step: Step): boolean {
  return path.length === parent.length + 1 && path[parent.length] === step && startsWith(path, parent);
}

export function escapeStep(step: Step): string {
  const needsEscape = typeof step === 'string' && /[~/]/.test(step);
  return needsEscape ? step.replaceAll('~', '~0').replaceAll('/', '~1') : String(step);
}

/** The JSON Pointer of a path, such as `/wells/0/id`. */
export function toPointer(path: Path): string {
  let pointer = '';
  for (const step of path) pointer += `/${escapeStep(step)}`;
  return pointer;
}

export function fromPointer(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
}
