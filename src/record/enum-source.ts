import { choiceKey, type Choice } from '../schema/choices.js';
import type { ResolvedSchema } from '../schema/resolved-schema.js';
import { isContainer, isObject, own, type Json, type JsonObject } from '../source/json.js';
import { asTyped } from './computed.js';
import type { RecordField } from './field.js';
import { printed, type CompileTemplate } from './template.js';
import { watchedValues } from './watch.js';

export interface SourcedChoices {
  choices: Choice[];
  keys: ReadonlySet<string>;
}

/** A filter is a template, and a template prints `false` and `0`. */
const passes = (result: unknown): boolean => !/^(|false|0)$/.test(printed(result).trim());

function sourcesOf(schema: ResolvedSchema): JsonObject[] {
  const source = schema.get('enumSource') as Json;
  if (typeof source === 'string') return [{ source, value: schema.get('enumValue') ?? null }];
  return [source].flat().map((entry) => (isObject(entry) ? entry : { source: entry }));
}

function choicesFrom(
  entry: JsonObject,
  schema: ResolvedSchema,
  watched: JsonObject,
  compile: CompileTemplate,
): Choice[] {
  const { source, slice, filter, value, title, sort } = entry;
  const list = typeof source === 'string' ? own(watched, source) : source;
  let items = Array.isArray(list) ? list : [];
  if (Array.isArray(slice)) items = items.slice(...(slice as number[]));
  if (typeof filter === 'string') items = items.filter((item, i) => passes(compile(filter)({ i, item, watched })));

  const choices = items.flatMap((item, i): Choice[] => {
    const render = (template: Json | undefined): string | undefined =>
      typeof template === 'string' ? printed(compile(template)({ i, item, watched })) : undefined;
    const text = render(value) ?? (isContainer(item) ? '' : printed(item));
    return text === '' ? [] : [{ ...asTyped(text, schema), title: render(title) || undefined }];
  });
  const direction = sort === 'desc' ? -1 : 1;
  return sort
    ? choices.sort((a, b) => direction * printed(a.value).localeCompare(printed(b.value), 'en', { numeric: true }))
    : choices;
}

const latest = new WeakMap<ResolvedSchema, { watched: JsonObject; compile: CompileTemplate; result: SourcedChoices }>();

/** The choices that a field's `enumSource` gives as the record now stands. The same list again while nothing changed. */
export function sourcedChoices(field: RecordField, compile: CompileTemplate): SourcedChoices | undefined {
  const { schema } = field;
  if (!schema.get('enumSource')) return undefined;
  const watched = watchedValues(field);
  const known = latest.get(schema);
  if (
    known?.compile === compile &&
    Object.keys({ ...known.watched, ...watched }).every((name) => known.watched[name] === watched[name])
  )
    return known.result;

  const byKey = new Map<string, Choice>();
  for (const entry of sourcesOf(schema)) {
    for (const choice of choicesFrom(entry, schema, watched, compile))
      if (!byKey.has(choiceKey(choice.value))) byKey.set(choiceKey(choice.value), choice);
  }
  const result = { choices: [...byKey.values()], keys: new Set(byKey.keys()) };
  latest.set(schema, { watched, compile, result });
  return result;
}
