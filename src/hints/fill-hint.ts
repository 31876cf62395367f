import type { Fill, FillSource } from '../schema/hints/fill.js';
import { isObject, put, type Json } from '../source/json.js';
import type { HintContext } from './readers.js';

const SOURCES = 'the name of a member of the hit, { "value": … } or { "from": …, "fill": … }';

function readSource(source: Json, context: HintContext): FillSource | undefined {
  if (typeof source === 'string' && source) return source;
  if (!isObject(source)) return context.expected(SOURCES);
  const keys = Object.keys(source).sort().join();
  if (keys === 'value') return { value: source.value as Json };
  const { from } = source;
  if (keys !== 'fill,from' || typeof from !== 'string' || !from) return context.expected(SOURCES);
  const fill = readFill(source.fill as Json, context.at('fill'));
  return fill && { from, fill };
}

/** Reads the `fill` of a lookup hint. An entry that cannot be used costs only itself. */
export function readFill(value: Json, context: HintContext): Fill | undefined {
  if (!isObject(value)) return context.expected('an object with a member of the hit for each field');
  const fill: Fill = {};
  for (const [target, given] of Object.entries(value)) {
    const source = readSource(given, context.at(target));
    if (source !== undefined) put(fill, target, source);
  }
  return fill;
}
