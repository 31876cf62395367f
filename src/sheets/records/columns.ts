/** The columns that a row's schema gives, and the parts of it that a sheet cannot hold. */
import { fieldName } from '../../present/field-names.js';
import type { SchemaNode } from '../../schema/node.js';
import type { SchemaSet } from '../../schema/schema-tree.js';
import { isContainerType } from '../../schema/types.js';
import { MAX_COLUMNS } from '../limits.js';
import type { SheetColumn } from '../sheet.js';
import { isWhole, kindOf, takesAnyText, takesNumbers, type CellKind } from './cell-kind.js';
import { withoutUnit, withUniqueHeaders } from './headings.js';
import type { RecordColumn, RecordColumns, UnheldField } from './types.js';
import { keysOfGroup, partsOf, variantsAt, type Variants } from './variants.js';
import { textOf } from './cell-text.js';
import { writeCell } from './write-cell.js';

/** Shared definitions can multiply into more groups than could ever be visited. */
const MOST_FIELDS = 10 * MAX_COLUMNS;
/** Shows in a note how a list is written, in no language. */
const LIST_EXAMPLE = 'a; b; c';

interface Field {
  variants: Variants;
  path: string[];
  titles: string[];
  isRequired: boolean;
  /** The subschemas that name the fields of each group around it. */
  around: SchemaNode[][];
}

function typeOfColumn(kind: CellKind): SheetColumn['type'] {
  const hasLabels = [...kind.choices.values()].some(({ title }) => title);
  if (kind.items || hasLabels) return 'text';
  // A time with a zone has to stay text, but what is typed in a spreadsheet has none.
  const format = kind.dateSchema?.format;
  if (format === 'date' || format === 'time') return format;
  if (format && format !== 'month') return 'dateTime';
  if (kind.types.has('string')) return 'text';
  if (kind.types.has('boolean')) return takesNumbers(kind) ? 'any' : 'boolean';
  if (!takesNumbers(kind)) return 'any';
  return isWhole(kind) ? 'integer' : 'number';
}

function choiceTexts(kind: CellKind): string[] {
  const choices = [...kind.choices.values()].filter(({ value }) => value !== null && value !== '');
  return choices.map((choice) => textOf(writeCell(choice, kind)));
}

function noteOf({ variants }: Field, { items }: CellKind): string | undefined {
  const description = variants.map((variant) => variant.resolve(undefined).description).find(Boolean);
  const example = items && (choiceTexts(items[0] as CellKind).join('; ') || LIST_EXAMPLE);
  return [description, example].filter(Boolean).join('\n\n') || undefined;
}

function columnOf(field: Field, kind: CellKind, row: SchemaSet): RecordColumn {
  const { path, titles, variants, isRequired } = field;
  const key = path.join('.');
  const title = titles.join(' › ');
  const unit = variants[0]?.hintNode?.hints.unit;
  const withUnit = (name: string): string => (unit && !name.endsWith(`(${unit})`) ? `${name} (${unit})` : name);
  const ownTitle = variants[0]?.resolve(undefined).title;
  const names = [title, key, titles.at(-1), path.at(-1), ownTitle].filter((name) => name !== undefined);
  const note = noteOf(field, kind);
  const mayBeTextOrNot = takesAnyText(kind) && (takesNumbers(kind) || kind.types.has('boolean'));
  return {
    header: withUnit(title),
    type: typeOfColumn(kind),
    isRequired,
    ...(note && { note }),
    ...(kind.isClosed && { choices: choiceTexts(kind) }),
    path,
    key,
    aliases: names.flatMap((name) => [name, withUnit(name), withoutUnit(name)]),
    kind,
    decidedBy: mayBeTextOrNot ? row : undefined,
  };
}

function fieldsOf(group: Field, keys: string[], parts: SchemaNode[]): Field[] {
  const [first] = group.variants as [SchemaSet];
  const drawn = first.resolve({});
  const always = first.nodes.flatMap((node) => node.conjuncts);
  const required = new Set(always.flatMap((part) => part.required ?? []));
  return keys.flatMap((key) => {
    const variants = variantsAt(group.variants, key);
    if (!variants[0]) return [];
    const title = fieldName(drawn, key, variants[0].resolve(undefined));
    return {
      variants,
      path: [...group.path, key],
      titles: group.path.length ? [...group.titles, title] : [title],
      isRequired: group.isRequired && required.has(key),
      around: [...group.around, parts],
    };
  });
}

function holdsContainers({ types, isClosed }: CellKind): boolean {
  return !isClosed && [...types].some(isContainerType);
}

function holdsPlainValues({ types }: CellKind): boolean {
  return [...types].some((type) => type !== 'null' && !isContainerType(type));
}

/** `name` heads the one column of a row that is a plain value. */
export function columnsOf(row: SchemaSet, name?: string): RecordColumns {
  const columns: RecordColumn[] = [];
  const unheld: UnheldField[] = [];
  let visited = 0;

  const refuse = ({ path, titles, isRequired }: Field, reason: UnheldField['reason']): void => {
    unheld.push({ path, key: path.join('.'), title: titles.join(' › '), reason, isRequired });
  };

  const visitGroup = (group: Field): void => {
    const keys = keysOfGroup(group.variants);
    const parts = partsOf(group.variants).filter((part) => part.properties);
    const isRepeated = (outer: SchemaNode[]): boolean =>
      parts.length > 0 && parts.every((part) => outer.includes(part));
    if (!keys.length) refuse(group, 'freeKeys');
    else if (group.around.some(isRepeated)) refuse(group, 'recursion');
    else fieldsOf(group, keys, parts).forEach(visit);
  };

  const visit = (field: Field): void => {
    if (unheld.at(-1)?.reason === 'tooManyColumns') return;
    visited++;
    if (columns.length >= MAX_COLUMNS || visited > MOST_FIELDS) return refuse(field, 'tooManyColumns');
    const kind = kindOf(field.variants);
    const isGroup = kind.types.has('object') && !kind.isClosed;
    const isNested = kind.items?.some((item) => holdsContainers(item) && !holdsPlainValues(item)) ?? false;
    const isPlainList = kind.items !== undefined && !isNested;
    const hasCell = holdsPlainValues(kind) || isPlainList || !holdsContainers(kind);
    // Of a field that is either a text or a group, no one column is required.
    const part = { ...field, isRequired: field.isRequired && !(hasCell && isGroup) };
    if (hasCell) columns.push(columnOf(part, isNested ? { ...kind, items: undefined } : kind, row));
    else if (isNested && !isGroup) refuse(field, 'nestedList');
    const hasFields = isGroup && (!hasCell || keysOfGroup(field.variants).length > 0);
    if (hasFields) visitGroup(part);
  };

  const title = name ?? row.resolve(undefined).title ?? 'Value';
  visit({ variants: [row], path: [], titles: [title], isRequired: true, around: [] });
  return { columns: withUniqueHeaders(columns), unheld };
}
