/** Which blocks of the view start as one line, and what that line says. */

import type { PresentContext } from '../../present/context.js';
import { isSecret } from '../../present/field-kinds.js';
import { fileLabel } from '../../present/file-fields.js';
import { summaryOf } from '../../present/header.js';
import { NAME_KEYS } from '../../present/labels.js';
import { nameInRow } from '../../present/row-heading.js';
import { weightOfValue } from '../../present/weight.js';
import type { RecordField } from '../../record/field.js';
import { own } from '../../source/json.js';
import type { ContainerEntry, Entry } from './entries.js';
import { valueText } from './value.js';

/** A record of up to this many fields is read from top to bottom. */
const LARGEST_OPEN_RECORD = 80;
/** A list of several rows is large above this many fields. */
const LARGEST_OPEN_LIST = 20;
/** A single row has no neighbour to make room for, so it has to be much larger. */
const LARGEST_ONLY_ROW = 60;
/** A named group inside another, such as a publisher, is large above this many fields. */
const LARGEST_INNER_GROUP = 12;
const MOST_IN_GIST = 3;
/** An address is too long for the line, and an answer says nothing without its question. */
const UNTELLING = /:\/\/|^(yes|no|unknown)$/i;

const recordWeights = new WeakMap<RecordField, number>();

function isLargeRecord(root: RecordField): boolean {
  const weight = recordWeights.get(root) ?? weightOfValue(root.value);
  recordWeights.set(root, weight);
  return weight > LARGEST_OPEN_RECORD;
}

function isLargeList({ value, root }: RecordField): boolean {
  const limit = Array.isArray(value) && value.length > 1 ? LARGEST_OPEN_LIST : LARGEST_ONLY_ROW;
  return weightOfValue(value) > limit && isLargeRecord(root);
}

function isLargeInnerGroup({ value, parent, root }: RecordField): boolean {
  const hasName = NAME_KEYS.some((key) => typeof own(value, key) === 'string');
  return Boolean(parent?.parent) && hasName && weightOfValue(value) > LARGEST_INNER_GROUP && isLargeRecord(root);
}

/** A row with no name stays open, since "Row 7" would tell a reader nothing. */
export function startsFolded(field: RecordField, context: PresentContext): boolean {
  const { collapsed } = field.schema.hints;
  if (collapsed !== undefined) return collapsed;
  if (!field.isRow) return isLargeInnerGroup(field);
  const list = field.parent as RecordField;
  if (list.schema.hints.collapsed === false || !isLargeList(list)) return false;
  return Boolean(summaryOf(field, context) || nameInRow(field, context.translate));
}

function speaksForItself({ value }: RecordField): boolean {
  return typeof value === 'string' && !UNTELLING.test(value);
}

/** What follows the heading of a folded block: its `summary` hint, or its first texts that the heading lacks. */
export function gistOf({ field, members }: ContainerEntry, heading: string, context: PresentContext): string {
  const summary = summaryOf(field, context);
  if (summary) return summary === heading ? '' : summary;
  if (Array.isArray(field.value)) return context.translate('rowCount', { count: members.length });
  const textOf = (member: Entry): string[] => {
    const isTelling = member.kind === 'value' && speaksForItself(member.value) && !isSecret(member.value);
    return isTelling ? [fileLabel(member.value) ?? valueText(member.value, context)] : [];
  };
  const texts = members.flatMap(textOf).filter((text) => !heading.includes(text));
  return texts.slice(0, MOST_IN_GIST).join(' · ');
}
