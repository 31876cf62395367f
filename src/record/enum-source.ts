import { choiceKey, type Choice } from '../schema/choices.js';
import type { Shape } from '../schema/shape.js';
import { isContainer, isObject, own, type Json, type JsonObject } from '../source/json.js';
import { asTyped } from './computed.js';
import type { Place } from './place.js';
import { printed, type CompileTemplate } from './template.js';
import { watchedValues } from './watch.js';

export interface SourcedChoices {
  choices: Choice[];
  keys: ReadonlySet<string>;
}

/** A filter is a template, and a template prints `false` and `0`. */
const passes = (result: unknown): boolean => !/^(|false|0)$/.test(printed(result).trim());

function sourcesOf(shape: Shape): JsonObject[] {
  const source = shape.get('enumSource') as Json;
  if (typeof source === 'string') return [{ source, value: shape.get('enumValue') ?? null }];
  return [source].flat().map((entry) => (isObject(entry) ? entry : { source: entry }));
}

function choicesFrom(entry: JsonObject, shape: Shape, watched: JsonObject, compile: CompileTemplate): Choice[] {
  const { source, slice, filter, value, title, sort } = entry;
  const list = typeof source === 'string' ? own(watched, source) : source;
  let items = Array.isArray(list) ? list : [];
  if (Array.isArray(slice)) items = items.slice(...(slice as number[]));
  if (typeof filter === 'string') items = items.filter((item, i) => passes(compile(filter)({ i, item, watched })));

  const choices = items.flatMap((item, i): Choice[] => {
    const render = (template: Json | undefined): string | undefined =>
      typeof template === 'string' ? printed(compile(template)({ i, item, watched })) : undefined;
    const text = render(value) ?? (isContainer(item) ? '' : printed(item));
    return text === '' ? [] : [{ ...asTyped(text, shape), title: render(title) || undefined }];
  });
  const direction = sort === 'desc' ? -1 : 1;
  return sort
    ? choices.sort((a, b) => direction * printed(a.value).localeCompare(printed(b.value), 'en', { numeric: true }))
    : choices;
}

const latest = new WeakMap<Shape, { watched: JsonObject; compile: CompileTemplate; result: SourcedChoices }>();

/** The choices that a field's `enumSource` gives as the record now stands. The same list again while nothing changed. */
export function sourcedChoices(place: Place, compile: CompileTemplate): SourcedChoices | undefined {
  const { shape } = place;
  if (!shape.get('enumSource')) return undefined;
  const watched = watchedValues(place);
  const known = latest.get(shape);
  if (
    known?.compile === compile &&
    Object.keys({ ...known.watched, ...watched }).every((name) => known.watched[name] === watched[name])
  )
    return known.result;

  const byKey = new Map<string, Choice>();
  for (const entry of sourcesOf(shape)) {
    for (const choice of choicesFrom(entry, shape, watched, compile))
      if (!byKey.has(choiceKey(choice.value))) byKey.set(choiceKey(choice.value), choice);
  }
  const result = { choices: [...byKey.values()], keys: new Set(byKey.keys()) };
  latest.set(shape, { watched, compile, result });
  return result;
}
