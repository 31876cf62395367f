import { exactAt, type ExactValue } from '../../source/exact-value.js';
import { isContainer } from '../../source/json.js';
import { fromPointer, valueAt, type Path, type Step } from '../../source/path.js';
import type { ValueLocation } from '../location.js';

/** `/a` from the root, `1/a` from one level up, or `0#` for the value's own key. */
const DATA_POINTER = /^(?:(\d+)#|(\d*)(\/.*)?)$/s;

function exactValueAt({ root }: ValueLocation, path: Path): ExactValue | undefined {
  if (!path.length) return { value: root };
  const parent = valueAt(root, path.slice(0, -1));
  const step = path.at(-1) as Step;
  // Ajv reads properties, so schemas written for it count rows and characters with `length`.
  const hasLength = Array.isArray(parent) || typeof parent === 'string';
  if (hasLength && step === 'length') return { value: parent.length };
  return isContainer(parent) ? exactAt(parent, step) : undefined;
}

/** Follows a `$data` pointer, and notes in the location how far up it has read. Nothing if it leads nowhere. */
export function readData(pointer: string, location: ValueLocation): ExactValue | undefined {
  const match = DATA_POINTER.exec(pointer);
  if (!match) return undefined;
  const [, levelsToKey, levels, rest = ''] = match;
  const { path, isInRecord } = location;
  const isAbsolute = levels === '';
  // A value's key belongs to its parent, one level further up.
  const up = levelsToKey ? Number(levelsToKey) + 1 : Number(levels);
  const depth = isAbsolute ? -1 : path.length - up;
  location.outermostRead = Math.min(location.outermostRead, depth);
  if (isAbsolute) return isInRecord ? exactValueAt(location, fromPointer(rest)) : undefined;
  if (depth < 0) return undefined;
  if (levelsToKey) return { value: path[depth] as Step };
  return exactValueAt(location, [...path.slice(0, depth), ...fromPointer(rest)]);
}
