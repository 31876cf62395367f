import type { MessageKey } from '../locales/translate.js';
import { reaches } from '../schema/reach.js';
import type { ResolvedSchema } from '../schema/resolved-schema.js';
import { isContainerType } from '../schema/types.js';
import type { ExactValue } from '../source/exact-value.js';
import { equal, isObject, type Json } from '../source/json.js';
import { MAX_COMPUTED_LENGTH } from '../source/limits.js';
import { toPointer, type Path } from '../source/path.js';
import { dependenciesHold } from './dependencies.js';
import type { RecordField } from './field.js';
import { readNumber } from './numbers.js';
import { RecordScan } from './scan.js';
import { printed, variablesIn, type CompileTemplate } from './template.js';
import { resolveWatch, watchedValues, watchOf } from './watch.js';

/** A computed field that is out of date, or that cannot be computed. */
export type Computation =
  { path: Path; exact: ExactValue | undefined; failure?: never } | { path: Path; failure: MessageKey; error?: unknown };

const hasTemplates = reaches((node) => typeof node.keywords.template === 'string');

export function templateOf(schema: ResolvedSchema): string | undefined {
  return isContainerType(schema.type) ? undefined : schema.text('template');
}

/** Text from a template, as a value of the field's type where it reads as one. @deferred */
export function asTyped(text: string, schema: ResolvedSchema): ExactValue {
  const isWhole = schema.type === 'integer';
  if (isWhole || schema.type === 'number') return readNumber(text, 'en', { isWhole }) ?? { value: text };
  const isBoolean = schema.type === 'boolean' && (text === 'true' || text === 'false');
  return { value: isBoolean ? text === 'true' : text };
}

/** The fields that a computed field reads: those it watches, and those that its variables name inside them. */
function inputsOf(field: RecordField): RecordField[] {
  const variables = variablesIn(templateOf(field.schema) ?? '');
  return watchOf(field).flatMap(([name, steps]) => {
    const path = resolveWatch(field, steps);
    const innerPaths = variables.filter(([first]) => first === name).map(([, ...rest]) => [...path, ...rest]);
    return [path, ...innerPaths].map((inputPath) => field.root.at(inputPath));
  });
}

/** @deferred */
function dependsOnItself(start: RecordField): boolean {
  const startPointer = toPointer(start.path);
  const reached = new Map([[startPointer, start]]);
  // The loop also visits the fields that it adds.
  for (const field of reached.values()) {
    for (const input of inputsOf(field)) {
      const pointer = toPointer(input.path);
      if (pointer === startPointer) return true;
      if (templateOf(input.schema) && !reached.has(pointer)) reached.set(pointer, input);
    }
  }
  return false;
}

const isFilled = (value: Json): boolean => value !== null && value !== '';

/** Runs a field's template. Nothing if the field already holds the result. @deferred */
function compute(field: RecordField, template: string, compile: CompileTemplate): Computation | undefined {
  const { path } = field;
  const variables = watchedValues(field);
  const isInAbsentGroup = !field.isRow && !isObject(field.parent?.value);
  // An absent group is not created just to hold a template's literal text.
  if (isInAbsentGroup && !Object.values(variables).some(isFilled)) return undefined;

  let text: string;
  try {
    text = printed(compile(template)(variables));
  } catch (error) {
    return { path, failure: 'templateFailed', error };
  }
  if (text.length > MAX_COMPUTED_LENGTH) return { path, failure: 'templateTooLong' };

  // An empty result removes a key, but a row has to stay.
  const exact = text || field.isRow ? asTyped(text, field.schema) : undefined;
  const isUpToDate = equal(exact?.value, field.value) || (!text && field.value === '');
  return isUpToDate ? undefined : { path, exact };
}

/** Finds the fields with a `template` whose value is not what the template gives. */
export function scanComputed(compile: CompileTemplate): RecordScan<Computation> {
  const hasCycle = new WeakMap<ResolvedSchema, boolean>();
  return new RecordScan<Computation>(hasTemplates, (field) => {
    const { schema } = field;
    const template = templateOf(schema);
    if (template === undefined || !field.parent) return undefined;
    const isShown = field.lineage().every((ancestor) => dependenciesHold(ancestor));
    if (!isShown) return undefined;

    if (!hasCycle.has(schema)) hasCycle.set(schema, dependsOnItself(field));
    if (hasCycle.get(schema)) return { path: field.path, failure: 'templateCircle' };
    return compute(field, template, compile);
  });
}

/** Whether a person cannot change a field, because it is read-only or computed. @deferred */
export function isLocked({ schema }: { schema: ResolvedSchema }): boolean {
  return schema.readOnly || schema.hints.readOnly === true || templateOf(schema) !== undefined;
}
