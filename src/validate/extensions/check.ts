import { FORMAT_LIMITS } from '../../schema/keywords.js';
import type { SchemaNode } from '../../schema/node.js';
import { objectFrom, type ExactValue } from '../../source/exact-value.js';
import { emptyEvaluation, failedEvaluation, type Evaluation } from '../evaluation.js';
import type { ValueLocation } from '../location.js';
import { loadPatterns } from '../patterns/load.js';
import { readData } from './data-pointer.js';
import { isOfType, LIMIT_RULES, missingKeys, type LimitContext } from './limits.js';

export type ExtensionOptions = Omit<LimitContext, 'node'>;

/** Nothing for a value that passes. */
export type ExtensionCheck = (value: ExactValue, location: ValueLocation) => Evaluation | undefined;

/** In draft-04's way, `exclusiveMinimum: true` and `formatExclusiveMinimum: true` make their bound exclusive. */
function meaningOf(keyword: string, { rules }: SchemaNode): string {
  const exclusive = keyword.replace(/^m(?=..imum)/, 'exclusiveM').replace('formatM', 'formatExclusiveM');
  return rules[exclusive] === true ? exclusive : keyword;
}

function evaluateLimit(
  keyword: string,
  value: ExactValue,
  limit: ExactValue,
  context: LimitContext,
): Evaluation | undefined {
  const { node } = context;
  const rule = LIMIT_RULES.get(keyword);
  if (!rule || !isOfType(value, rule.appliesTo)) return undefined;
  if (!isOfType(limit, rule.limitType)) return failedEvaluation({ keyword, node, hasInvalidLimit: true });
  if (rule.passes(value, limit, context)) return undefined;
  const failure = failedEvaluation({ keyword, node, rules: objectFrom([[keyword, limit]]) });
  if (keyword !== 'required') return failure;
  return { ...emptyEvaluation(), members: missingKeys(value.value, limit.value).map((key) => [key, failure]) };
}

/** `pointers` are the node's `$data`, by keyword. One that leads nowhere sets no limit. */
export async function compileExtensions(
  node: SchemaNode,
  pointers: Map<string, string>,
  options: ExtensionOptions,
): Promise<ExtensionCheck> {
  // A pattern from the record can be any pattern.
  if (pointers.has('pattern')) await loadPatterns();
  const context = { ...options, node };
  const written = FORMAT_LIMITS.filter((keyword) => typeof node.rules[keyword] === 'string');
  const limits = [...written, ...pointers.keys()].map((keyword) => ({
    keyword: meaningOf(keyword, node),
    pointer: pointers.get(keyword),
    fixed: { value: node.rules[keyword] ?? null },
  }));
  return (value, location) => {
    const also: Evaluation[] = [];
    for (const { keyword, pointer, fixed } of limits) {
      const limit = pointer === undefined ? fixed : readData(pointer, location);
      const failure = limit && evaluateLimit(keyword, value, limit, context);
      if (failure) also.push(failure);
    }
    return also.length ? { ...emptyEvaluation(), also } : undefined;
  };
}
