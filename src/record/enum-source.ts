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

/** A filter is a template, so its result is text: `false` and `0` count as false. */
const passes = (result: unknown): boolean => !['', 'false', '0'].includes(printed(result).trim());

/** The entries of an `enumSource`, with its short forms written out. */
function sourcesOf(schema: ResolvedSchema): JsonObject[] {
  const source = schema.get('enumSource') as Json;
  if (typeof source === 'string') return [{ source, value: schema.get('enumValue') ?? null }];
  return [source].flat().map((entry) => (isObject(entry) ? entry : { source: entry }));
}

function sortedByValue(choices: Choice[], order: Json): Choice[] {
  const direction = order === 'desc' ? -1 : 1;
  return choices.sort((a, b) => direction * printed(a.value).localeCompare(printed(b.value), 'en', { numeric: true }));
}

/** @deferred */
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
    const itemText = isContainer(item) ? '' : printed(item);
    const text = render(value) ?? itemText;
    if (text === '') return [];
    return [{ ...asTyped(text, schema), title: render(title) || undefined }];
  });
  return sort ? sortedByValue(choices, sort) : choices;
}

interface CachedChoices {
  watched: JsonObject;
  compile: CompileTemplate;
  result: SourcedChoices;
}

const cache = new WeakMap<ResolvedSchema, CachedChoices>();

function hasSameMembers(a: JsonObject, b: JsonObject): boolean {
  return Object.keys({ ...a, ...b }).every((name) => a[name] === b[name]);
}

/** The choices that a field's `enumSource` gives. The result is the same object until a watched value changes. */
export function sourcedChoices(field: RecordField, compile: CompileTemplate): SourcedChoices | undefined {
  const { schema } = field;
  if (!schema.get('enumSource')) return undefined;
  const watched = watchedValues(field);
  const cached = cache.get(schema);
  const isCurrent = cached?.compile === compile && hasSameMembers(cached.watched, watched);
  if (isCurrent) return cached.result;

  const byKey = new Map<string, Choice>();
  for (const entry of sourcesOf(schema)) {
    for (const choice of choicesFrom(entry, schema, watched, compile)) {
      const key = choiceKey(choice.value);
      if (!byKey.has(key)) byKey.set(key, choice);
    }
  }
  const result = { choices: [...byKey.values()], keys: new Set(byKey.keys()) };
  cache.set(schema, { watched, compile, result });
  return result;
}
