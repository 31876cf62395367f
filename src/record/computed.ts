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
  { path: Path; exact: ExactValue | undefined; fault?: never } | { path: Path; fault: MessageKey; error?: unknown };

const hasTemplates = reaches((node) => typeof node.keywords.template === 'string');

export function templateOf(schema: ResolvedSchema): string | undefined {
  return isContainerType(schema.type) ? undefined : schema.text('template');
}

/** Text from a template, as a value of the field's type where it reads as one. */
export function asTyped(text: string, schema: ResolvedSchema): ExactValue {
  if (schema.type === 'number' || schema.type === 'integer') return readNumber(text, 'en') ?? { value: text };
  return { value: schema.type === 'boolean' && /^(true|false)$/.test(text) ? text === 'true' : text };
}

/** The fields that a computed field reads: those it watches, and those that its variables name inside them. */
function inputsOf(field: RecordField): RecordField[] {
  const variables = variablesIn(templateOf(field.schema) ?? '');
  return watchOf(field).flatMap(([name, steps]) => {
    const path = resolveWatch(field, steps);
    return [
      path,
      ...variables.filter((variable) => variable[0] === name).map((variable) => [...path, ...variable.slice(1)]),
    ].map((read) => field.root.at(read));
  });
}

function dependsOnItself(start: RecordField): boolean {
  const home = toPointer(start.path);
  const reached = new Map([[home, start]]);
  for (const field of reached.values()) {
    for (const input of inputsOf(field)) {
      const pointer = toPointer(input.path);
      if (pointer === home) return true;
      if (templateOf(input.schema) && !reached.has(pointer)) reached.set(pointer, input);
    }
  }
  return false;
}

const isFilled = (value: Json): boolean => value !== null && value !== '';

/** Finds the fields with a `template` whose value is not what the template gives. */
export function scanComputed(compile: CompileTemplate): RecordScan<Computation> {
  const circles = new WeakMap<ResolvedSchema, boolean>();
  return new RecordScan<Computation>(hasTemplates, (field) => {
    const { schema, parent } = field;
    const template = templateOf(schema);
    if (template === undefined || !parent || !field.lineage().every((above) => dependenciesHold(above)))
      return undefined;
    const { path } = field;
    if (!circles.has(schema)) circles.set(schema, dependsOnItself(field));
    if (circles.get(schema)) return { path, fault: 'templateCircle' };

    const variables = watchedValues(field);
    // An absent group is not made just to hold a template's bare text.
    if (!isObject(parent.value) && !field.isRow && !Object.values(variables).some(isFilled)) return undefined;
    let text: string;
    try {
      text = printed(compile(template)(variables));
    } catch (error) {
      return { path, fault: 'templateFailed', error };
    }
    if (text.length > MAX_COMPUTED_LENGTH) return { path, fault: 'templateTooLong' };
    const exact = text || field.isRow ? asTyped(text, schema) : undefined;
    return equal(exact?.value, field.value) || (!text && field.value === '') ? undefined : { path, exact };
  });
}
