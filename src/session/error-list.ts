import type { Shift } from '../record/path-map.js';
import { startsWith, type Path } from '../source/path.js';
import type { ValidationError } from '../validate/error.js';

/** The errors with their paths as they are after rows or keys have moved. Those of what is gone are dropped. */
export function shiftErrors(errors: ValidationError[], shift: Shift | undefined): ValidationError[] {
  if (!shift) return errors;
  return errors.flatMap((error) => {
    const path = shift(error.path);
    return path ? [{ ...error, path: [...path] }] : [];
  });
}

/** A server's error stands until its field is edited, or something in it. Rows that only move keep theirs. */
export function serverErrorsAfterEdit(errors: ValidationError[], path: Path, shift?: Shift): ValidationError[] {
  const isAnswered = (error: ValidationError): boolean =>
    startsWith(path, error.path) || (!shift && startsWith(error.path, path));
  return shiftErrors(
    errors.filter((error) => !isAnswered(error)),
    shift,
  );
}
