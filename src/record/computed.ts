import type { MessageKey } from '../locales/wording.js';
import { reaches } from '../schema/reach.js';
import type { Shape } from '../schema/shape.js';
import { isContainerType } from '../schema/types.js';
import { equal, isObject, type Json } from '../source/json.js';
import { MAX_COMPUTED_LENGTH } from '../source/limits.js';
import { toPointer, type Path } from '../source/path.js';
import type { Cell } from '../source/spelling.js';
import { dependenciesHold } from './dependencies.js';
import { readNumber } from './numbers.js';
import type { Place } from './place.js';
import { Survey } from './survey.js';
import { printed, variablesIn, type CompileTemplate } from './template.js';
import { resolveWatch, watchedValues, watchOf } from './watch.js';

/** A computed field that is out of date, or that cannot be computed. */
export type Computation =
  { path: Path; cell: Cell | undefined; fault?: never } | { path: Path; fault: MessageKey; error?: unknown };

const hasTemplates = reaches((node) => typeof node.keywords.template === 'string');

export function templateOf(shape: Shape): string | undefined {
  return isContainerType(shape.type) ? undefined : shape.text('template');
}

/** Text from a template, as a value of the field's type where it reads as one. */
export function asTyped(text: string, shape: Shape): Cell {
  if (shape.type === 'number' || shape.type === 'integer') return readNumber(text, 'en') ?? { value: text };
  return { value: shape.type === 'boolean' && /^(true|false)$/.test(text) ? text === 'true' : text };
}

/** The fields that a computed field reads: those it watches, and those that its variables name inside them. */
function inputsOf(place: Place): Place[] {
  const variables = variablesIn(templateOf(place.shape) ?? '');
  return watchOf(place).flatMap(([name, steps]) => {
    const path = resolveWatch(place, steps);
    return [
      path,
      ...variables.filter((variable) => variable[0] === name).map((variable) => [...path, ...variable.slice(1)]),
    ].map((read) => place.root.at(read));
  });
}

function dependsOnItself(start: Place): boolean {
  const home = toPointer(start.path);
  const reached = new Map([[home, start]]);
  for (const place of reached.values()) {
    for (const input of inputsOf(place)) {
      const pointer = toPointer(input.path);
      if (pointer === home) return true;
      if (templateOf(input.shape) && !reached.has(pointer)) reached.set(pointer, input);
    }
  }
  return false;
}

const isFilled = (value: Json): boolean => value !== null && value !== '';

/** Finds the fields with a `template` whose value is not what the template gives. */
export function surveyComputed(compile: CompileTemplate): Survey<Computation> {
  const circles = new WeakMap<Shape, boolean>();
  return new Survey<Computation>(hasTemplates, (place) => {
    const { shape, parent } = place;
    const template = templateOf(shape);
    if (template === undefined || !parent || !place.lineage().every((above) => dependenciesHold(above)))
      return undefined;
    const { path } = place;
    if (!circles.has(shape)) circles.set(shape, dependsOnItself(place));
    if (circles.get(shape)) return { path, fault: 'templateCircle' };

    const variables = watchedValues(place);
    // An absent group is not made just to hold a template's bare text.
    if (!isObject(parent.value) && !place.isRow && !Object.values(variables).some(isFilled)) return undefined;
    let text: string;
    try {
      text = printed(compile(template)(variables));
    } catch (error) {
      return { path, fault: 'templateFailed', error };
    }
    if (text.length > MAX_COMPUTED_LENGTH) return { path, fault: 'templateTooLong' };
    const cell = text || place.isRow ? asTyped(text, shape) : undefined;
    return equal(cell?.value, place.value) || (!text && place.value === '') ? undefined : { path, cell };
  });
}
