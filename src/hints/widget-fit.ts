import { RATING_FORMATS } from '../present/stock-formats.js';
import type { SchemaNode, SchemaType } from '../schema/node.js';
import { withAlternatives } from '../schema/reach.js';
import { constantsOf } from '../schema/union.js';
import { mayBe } from './find-field.js';

const TYPED: SchemaType[] = ['string', 'number', 'integer'];
const FOR_ANY_FIELD = ['hidden', 'info', 'button'];

/** The types that each widget draws. Any that is not listed is for a typed value. */
const TYPES_BY_WIDGET = new Map<string, SchemaType[]>([
  ['table', ['array']],
  ['cards', ['array']],
  ['tabs-top', ['array']],
  ['tabs', ['array', 'object']],
  ['categories', ['object']],
  ['checkbox', ['boolean', 'array']],
  ['select', ['boolean', 'array']],
  ['radio', ['boolean']],
  ['stepper', ['number', 'integer']],
  ['signature', ['string']],
  ['point', ['object', 'array', 'string']],
  ['box', ['object', 'array', 'string']],
]);

function hasChoices(node: SchemaNode): boolean {
  return constantsOf(node) !== undefined || node.keywords.enumSource !== undefined;
}

/** Why a widget can draw a field under none of its branches. Nothing if it can, or if the schema does not tell. */
export function whyWidgetMisfits(widget: string, nodes: readonly SchemaNode[]): string | undefined {
  if (FOR_ANY_FIELD.includes(widget) || !nodes.length) return undefined;
  const parts = withAlternatives(nodes);
  const isForChoices = widget === 'select' || widget === 'radio';
  const takesChoices = isForChoices || RATING_FORMATS.includes(widget);
  if (takesChoices && parts.some(hasChoices)) return undefined;
  const types = TYPES_BY_WIDGET.get(widget);
  if (!types && nodes.every(hasChoices)) return 'the field has choices, so it takes "select" or "radio".';
  const wanted = types ?? TYPED;
  if (wanted.some((type) => mayBe(parts, type))) return undefined;
  return isForChoices ? 'the field has no choices.' : `it needs a field of type ${wanted.join(' or ')}.`;
}
