/** Whether a pointer names a field of the schema, under any branch or condition. */

import type { SchemaNode, SchemaType } from '../schema/node.js';
import { withAlternatives } from '../schema/reach.js';
import { likelySpelling } from '../source/spelling.js';
import { ANY } from './hint-tree.js';

/** `likelySpelling` looks at a limited number of candidates, and a standard may have hundreds of keys. */
const KEYS_PER_SEARCH = 100;

export interface FoundField {
  /** The steps that were given, or those that were likely meant. */
  steps: string[];
  isInList: boolean;
  isGroup: boolean;
  /** The subschemas that may stand there. */
  nodes: readonly SchemaNode[];
}

interface FoundStep {
  steps: string[];
  nodes: SchemaNode[];
  isRow?: boolean;
}

function likelyKey(step: string, keys: string[]): string | undefined {
  const nearest: string[] = [];
  for (let start = 0; start < keys.length; start += KEYS_PER_SEARCH) {
    const key = likelySpelling(step, keys.slice(start, start + KEYS_PER_SEARCH));
    if (key !== undefined) nearest.push(key);
  }
  return likelySpelling(step, nearest);
}

export function mayBe(nodes: SchemaNode[], type: SchemaType): boolean {
  const types = nodes.flatMap((node) => node.types ?? []);
  return types.length ? types.includes(type) : !nodes.some((node) => node.constants);
}

function isList(nodes: SchemaNode[]): boolean {
  return nodes.some((node) => node.items ?? node.prefixItems ?? node.types?.includes('array'));
}

function findStep(nodes: SchemaNode[], step: string): FoundStep | undefined {
  const below = (at: string | number): SchemaNode[] =>
    nodes.flatMap((node) => node.nodesAt(at)).filter((node) => !node.never);
  if (step === ANY) {
    const hasMembers = mayBe(nodes, 'object') || mayBe(nodes, 'array');
    const members = nodes.flatMap((node) => node.members());
    return hasMembers ? { steps: [step], nodes: members, isRow: isList(nodes) } : undefined;
  }
  if (/^\d+$/.test(step) && isList(nodes)) return { steps: [step], nodes: below(Number(step)), isRow: true };

  const keys = nodes.flatMap((node) => [...(node.properties?.keys() ?? []), ...(node.required ?? [])]);
  const fitsPattern = nodes.some((node) => node.patternProperties?.some(([pattern]) => pattern.test(step)));
  const key = keys.includes(step) || fitsPattern ? step : likelyKey(step, keys);
  if (key !== undefined) return { steps: [key], nodes: below(key) };

  // The step for the rows is easily left out.
  const inRow = isList(nodes) ? withAlternatives(below(0)) : [];
  const ofRow = inRow.length && !isList(inRow) ? findStep(inRow, step) : undefined;
  if (ofRow) return { ...ofRow, steps: [ANY, ...ofRow.steps], isRow: true };

  const describesOtherKeys = below(step).some((node) => Object.keys(node.keywords).length > 0);
  const takesAnyKey = !keys.length && mayBe(nodes, 'object') && !isList(nodes);
  return describesOtherKeys || takesAnyKey ? { steps: [step], nodes: below(step) } : undefined;
}

/** Nothing if there is neither such a field, nor one with a similar name. */
export function findField(root: readonly SchemaNode[], steps: readonly string[]): FoundField | undefined {
  const found: FoundField = { steps: [], isInList: false, isGroup: false, nodes: root };
  let nodes = root;
  for (const step of steps) {
    const next = findStep(withAlternatives(nodes), step);
    if (!next) return undefined;
    found.steps.push(...next.steps);
    found.isInList ||= next.isRow === true;
    nodes = next.nodes;
  }
  found.nodes = nodes;
  const parts = withAlternatives(nodes);
  found.isGroup = !isList(parts) && parts.some((node) => node.properties);
  return found;
}
