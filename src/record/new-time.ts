import { isAtLeast } from '../schema/draft.js';
import type { SchemaNode } from '../schema/node.js';
import type { ResolvedSchema } from '../schema/resolved-schema.js';

/** How much of a new time is stored: `10:30`, `10:30:00` or `10:30:00Z`. */
export type TimeForm = 'minutes' | 'seconds' | 'zone';

const SAMPLES: [TimeForm, string][] = [
  ['minutes', '14:30'],
  ['seconds', '14:30:00'],
  ['zone', '14:30:00Z'],
];

function needsZone({ rules, dialect }: SchemaNode): boolean {
  return rules.format === 'time' && !dialect.guessed && isAtLeast(dialect.draft, '07');
}

/**
 * The standard's formats ask for seconds and a zone. Before draft-07 there is no such `time`, and json-editor empties
 * one with a zone, so it gets no more than its field asks for.
 */
export function newTimeForm({ format, parts, schemaSet }: ResolvedSchema): TimeForm {
  if (format === 'date-time' || parts.some(needsZone)) return 'zone';
  if (format !== 'time') return 'minutes';
  const fitting = SAMPLES.find(([, sample]) => parts.every((part) => schemaSet.tree.fits(part, sample)));
  return fitting?.[0] ?? 'minutes';
}
