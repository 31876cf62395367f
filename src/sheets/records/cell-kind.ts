/** What a column's cells may stand for. It is worked out once, so that no cell has to look at the schema. */
import { choicesNamed, folded } from '../../record/paste/cell.js';
import { choiceKey, type Choice } from '../../schema/choices.js';
import type { SchemaType } from '../../schema/node.js';
import type { ResolvedSchema } from '../../schema/resolved-schema.js';
import { constantsOf } from '../../schema/union.js';
import { isContainer } from '../../source/json.js';
import { partsOf, typesOf, variantsAt, type Variants } from './variants.js';

const DATE_FORMATS = ['date', 'month', 'time', 'date-time', 'datetime', 'datetime-local'];
const PLAIN_TYPES: SchemaType[] = ['string', 'number', 'boolean'];

export interface CellKind {
  types: ReadonlySet<SchemaType>;
  /** By `choiceKey`. */
  choices: ReadonlyMap<string, Choice>;
  /** The choices by their folded values and labels. */
  choicesByName: ReadonlyMap<string, Choice[]>;
  /** Whether nothing but a choice fits. */
  isClosed: boolean;
  /** The schema of a field that is a date or a time. */
  dateSchema?: ResolvedSchema | undefined;
  /** For a list: the kinds of a tuple's items, and then the kind of all others. */
  items?: readonly CellKind[] | undefined;
}

/** For a column that the schema does not know. */
export const TEXT_KIND: CellKind = {
  types: new Set(['string']),
  choices: new Map(),
  choicesByName: new Map(),
  isClosed: false,
};

export const takesNumbers = ({ types }: CellKind): boolean => types.has('number') || types.has('integer');
export const takesAnyText = (kind: CellKind): boolean => kind.types.has('string') && !kind.isClosed;
export const isWhole = ({ types }: CellKind): boolean => types.has('integer') && !types.has('number');

export function itemKind(items: readonly CellKind[], index: number): CellKind {
  return items[Math.min(index, items.length - 1)] as CellKind;
}

export function choicesFor(text: string, { choicesByName }: CellKind): Choice[] {
  return choicesByName.size ? choicesNamed(text, choicesByName.get(folded(text))) : [];
}

function choicesOfAll(variants: Variants): Map<string, Choice> {
  const offered = variants.flatMap((variant) => variant.resolve(undefined).choices ?? []);
  const ofBranches = partsOf(variants).flatMap((part) => part.constants ?? []);
  const choices = new Map<string, Choice>();
  const isComplete = variants.length === 1 && offered.length > 0 && !variants[0]?.resolve(undefined).awaitsPick;
  for (const choice of isComplete ? offered : [...offered, ...ofBranches.map((value) => ({ value }))]) {
    if (!choices.has(choiceKey(choice.value))) choices.set(choiceKey(choice.value), choice);
  }
  return choices;
}

function byName(choices: Iterable<Choice>): Map<string, Choice[]> {
  const named = new Map<string, Choice[]>();
  for (const choice of choices) {
    const spelling = isContainer(choice.value) ? undefined : (choice.digits ?? String(choice.value));
    const names = [spelling, choice.title].filter((name) => name !== undefined).map(folded);
    for (const name of new Set(names)) named.set(name, [...(named.get(name) ?? []), choice]);
  }
  return named;
}

function dateSchemaOf(variants: Variants): ResolvedSchema | undefined {
  const [first, ...others] = variants.map((variant) => variant.resolve(undefined));
  const isDate = DATE_FORMATS.includes(first?.format ?? '') && !first?.awaitsPick;
  return isDate && others.every(({ format }) => format === first?.format) ? first : undefined;
}

/** The kind of a value without its items. */
export function plainKindOf(variants: Variants): CellKind {
  const typed = variants.filter((variant) => typesOf(variant));
  const types = new Set(typed.length ? typed.flatMap((variant) => typesOf(variant) ?? []) : PLAIN_TYPES);
  const choices = choicesOfAll(variants);
  const isClosed = typed.length > 0 && typed.every(({ nodes }) => nodes.some(constantsOf));
  const dateSchema = types.has('string') ? dateSchemaOf(typed) : undefined;
  return { types, choices, choicesByName: byName(choices.values()), isClosed, dateSchema };
}

export function kindOf(variants: Variants): CellKind {
  const kind = plainKindOf(variants);
  if (!kind.types.has('array') || kind.isClosed) return kind;
  const tupleLength = Math.max(0, ...partsOf(variants).map((part) => part.prefixItems?.length ?? 0));
  const items = Array.from({ length: tupleLength + 1 }, (_, index) => plainKindOf(variantsAt(variants, index)));
  return { ...kind, items };
}
