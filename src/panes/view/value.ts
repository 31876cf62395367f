/** How one value is drawn. A new kind of value is one function, and one line of `RENDERERS`. */

import { make, withAttributes } from '../../dom/elements.js';
import { safeLink } from '../../dom/light-markup.js';
import type { PresentContext } from '../../present/context.js';
import { isSecret } from '../../present/field-kinds.js';
import { idAt } from '../../present/id-fields/id-field.js';
import { choiceLabel } from '../../present/labels.js';
import { indexOfChoice, nullTitle, offeredAt } from '../../present/offered.js';
import type { RecordField } from '../../record/field.js';
import type { Choice } from '../../schema/choices.js';
import type { ExactValue } from '../../source/exact-value.js';
import type { ValueEntry } from './entries.js';
import { renderFile } from './file.js';
import { renderStockValue } from './stock-value.js';

/** Nothing for a value that is not of its kind. */
type Renderer = (field: RecordField, context: PresentContext) => HTMLElement | undefined;

const WEB_ADDRESS = /^https?:\/\/\S+$/i;
const EMAIL_ADDRESS = /^[^\s@?]+@[^\s@?]+$/;
const EMAIL_KEY = /e-?mail$/i;
/** A longer text goes below its title where there is little room. */
const LONGEST_BESIDE_TITLE = 80;
/** A longer text always goes below its title, and takes the whole width. */
const LONGEST_IN_COLUMN = 500;
const PREVIEWED_FORMATS = ['markdown', 'html', 'xhtml', 'jodit', 'bbcode'];

function choiceAt(field: RecordField, context: PresentContext): Choice | undefined {
  const offered = offeredAt(field, context);
  return offered?.[indexOfChoice(offered, field)];
}

/** A value as plain text, and a choice by its label. It does not mask a secret. */
export function valueText(field: RecordField, context: PresentContext): string {
  const nameOfNull = field.value === null ? nullTitle(field.schema) : undefined;
  return nameOfNull ?? choiceLabel(choiceAt(field, context) ?? (field.exact as ExactValue), context.translate);
}

function isWebAddress({ value }: RecordField): boolean {
  return typeof value === 'string' && WEB_ADDRESS.test(value);
}

const renderSecret: Renderer = (field) => (isSecret(field) ? make('span', '', '••••••••') : undefined);

const renderLabel: Renderer = (field, context) => {
  if (typeof field.value === 'string' && !choiceAt(field, context)?.title) return undefined;
  // Isolated, -5 does not show as 5- on a right-to-left page.
  return make('bdi', '', valueText(field, context));
};

const renderIdentifier: Renderer = (field) => {
  const id = idAt(field);
  return id && safeLink(id.url, field.value as string);
};

const renderWebAddress: Renderer = (field) => {
  const address = field.value as string;
  return isWebAddress(field) ? safeLink(address, address) : undefined;
};

const renderEmail: Renderer = ({ schema, step, value }) => {
  const address = value as string;
  const isEmail = schema.format === 'email' || EMAIL_KEY.test(String(step));
  return isEmail && EMAIL_ADDRESS.test(address) ? safeLink(`mailto:${address}`, address) : undefined;
};

/** The first that gives an element draws the value. Only texts get past `renderLabel`. */
const RENDERERS = [
  renderSecret,
  renderStockValue,
  renderLabel,
  renderFile,
  renderIdentifier,
  renderWebAddress,
  renderEmail,
];

async function showPreview(source: HTMLElement, text: string, format: string): Promise<void> {
  // If the preview cannot load, the source text stays.
  const module = await import('../../dom/preview.js').catch(() => undefined);
  if (module) source.replaceWith(module.previewOf(text, format));
}

function renderText(field: RecordField): HTMLElement {
  const value = field.value as string;
  const format = field.schema.format ?? '';
  const text = withAttributes(make('div', 'text', value), { dir: 'auto' });
  text.classList.toggle('long', value.length > LONGEST_BESIDE_TITLE);
  text.classList.toggle('prose', value.length > LONGEST_IN_COLUMN);
  if (PREVIEWED_FORMATS.includes(format)) void showPreview(text, value, format);
  return text;
}

function renderScalar(field: RecordField, context: PresentContext): HTMLElement {
  for (const render of RENDERERS) {
    const element = render(field, context);
    if (element) return element;
  }
  return renderText(field);
}

/** The `@id` of a vocabulary's term, to which its label leads. */
function addressOfTerm({ value, remarks }: ValueEntry): RecordField | undefined {
  if (value.step !== 'rdfs:label' || isSecret(value)) return undefined;
  return remarks.find((remark) => remark.step === '@id' && isWebAddress(remark) && !isSecret(remark));
}

function renderTerm(label: string, address: string): HTMLElement {
  return withAttributes(safeLink(address, label), { class: 'term', title: address });
}

/** A plain value with its unit, and with what its wrapper says about it. */
export function renderValue(entry: ValueEntry, context: PresentContext): HTMLElement {
  const { field, value } = entry;
  const address = addressOfTerm(entry);
  const shown = address ? renderTerm(valueText(value, context), address.value as string) : renderScalar(value, context);
  const remarks = entry.remarks.filter((remark) => remark !== address);
  const unit = value.value === null ? undefined : (value.schema.hints.unit ?? field.schema.hints.unit);
  if (!unit && !remarks.length) return shown;
  const line = make('span', 'annotated', shown, unit && `\u00a0${unit}`);
  for (const remark of remarks) line.append(' ', make('span', 'remark', renderScalar(remark, context)));
  return line;
}
