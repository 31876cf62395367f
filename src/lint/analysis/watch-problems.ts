/** The checks of one field's `watch`, `template`, `headerTemplate` and `enumSource`. */
import { variablesIn } from '../../record/template.js';
import { watchedPaths } from '../../record/watch.js';
import type { SchemaNode } from '../../schema/node.js';
import { isObject, type Json, type JsonObject } from '../../source/json.js';
import { likelySpelling } from '../../source/spelling.js';
import { quoted } from './names.js';
import { nodesAlong } from './watch-graph.js';

/** The nodes that each watched name leads to. */
export type WatchTargets = Map<string, SchemaNode[]>;

export interface WatchProblem {
  /** From the field's schema to the keyword. */
  steps: string[];
  message: string;
}

const HEADER_VARIABLES = ['title', 'key', 'i', 'i0', 'i1', 'self', 'properties'];
const ITEM_VARIABLES = ['item', 'i', 'watched'];

/** The start of a block, a partial or an unescaped value: `{{#`, `{{^`, `{{>` or `{{{`. */
const OTHER_ENGINE_TAG = /\{\{[#^>{]/;
const PLAIN_NAME = /^[\p{L}\p{N}_$-]+$/u;

/** The steps of each variable in a template. One with blocks or helpers is for another engine, and is not checked. */
export function plainVariables(template: Json | undefined): string[][] {
  if (typeof template !== 'string' || OTHER_ENGINE_TAG.test(template)) return [];
  return variablesIn(template).filter((steps) => PLAIN_NAME.test(steps.join('')));
}

function unknownVariable(
  keyword: string,
  name: string,
  known: string[],
  fallback = 'Add it to "watch".',
): WatchProblem {
  const likely = likelySpelling(name, known);
  const advice = likely ? `Did you mean "${likely}"?` : fallback;
  return { steps: [keyword], message: `"${keyword}" uses ${quoted(name)}, which it does not have. ${advice}` };
}

function* pathProblems({ watch }: JsonObject, targets: WatchTargets): Generator<WatchProblem> {
  for (const [name, steps] of watchedPaths(watch)) {
    if (targets.get(name)?.length) continue;
    const message = `The watched path ${quoted(steps.join('.'))} leads to no field. Start it at the root, or at an ancestor's "id".`;
    yield { steps: ['watch', name], message };
  }
}

function* templateProblems(
  schema: JsonObject,
  keyword: string,
  targets: WatchTargets,
  builtIn: string[],
): Generator<WatchProblem> {
  const known = [...targets.keys(), ...builtIn];
  for (const steps of plainVariables(schema[keyword])) {
    const [name = '', ...rest] = steps;
    if (!known.includes(name)) {
      yield unknownVariable(keyword, name, known);
      continue;
    }
    const watched = targets.get(name) ?? [];
    const watchesGroup = watched.some((node) => node.properties);
    if (watchesGroup && !nodesAlong(watched, rest).length) {
      yield { steps: [keyword], message: `"${keyword}" uses ${quoted(steps.join('.'))}, which leads to no field.` };
    }
  }
}

function* enumSourceProblems({ enumSource, enumValue }: JsonObject, targets: WatchTargets): Generator<WatchProblem> {
  for (const entry of [enumSource ?? []].flat()) {
    const settings: JsonObject = isObject(entry) ? entry : { source: entry };
    const { source, value = enumValue, title, filter } = settings;
    const isUnwatched = typeof source === 'string' && !targets.has(source);
    if (isUnwatched) yield unknownVariable('enumSource', source, [...targets.keys()]);
    for (const [name = ''] of [value, title, filter].flatMap(plainVariables)) {
      if (ITEM_VARIABLES.includes(name)) continue;
      yield unknownVariable('enumSource', name, ITEM_VARIABLES, 'Use item, i or watched.');
    }
  }
}

export function* watchProblemsOf(schema: JsonObject, targets: WatchTargets): Generator<WatchProblem> {
  yield* pathProblems(schema, targets);
  yield* templateProblems(schema, 'template', targets, []);
  yield* templateProblems(schema, 'headerTemplate', targets, HEADER_VARIABLES);
  yield* enumSourceProblems(schema, targets);
}
