import { make, withAttributes } from '../../dom/elements.js';
import { safeLink } from '../../dom/light-markup.js';
import type { PresentContext } from '../../present/context.js';
import { isSecret } from '../../present/field-kinds.js';
import { choiceLabel } from '../../present/labels.js';
import { indexOfChoice, offeredAt } from '../../present/offered.js';
import type { RecordField } from '../../record/field.js';
import type { ExactValue } from '../../source/exact-value.js';
import type { ValueEntry } from './entries.js';

const WEB_ADDRESS = /^https?:\/\/\S+$/i;
const EMAIL_ADDRESS = /^[^\s@?]+@[^\s@?]+$/;
/** A longer text goes below its title where there is little room. */
const LONGEST_BESIDE_TITLE = 80;
const PREVIEWED_FORMATS = ['markdown', 'html', 'bbcode'];

async function showPreview(source: HTMLElement, text: string, format: string): Promise<void> {
  // If the preview cannot load, the source text stays.
  const module = await import('../../dom/preview.js').catch(() => undefined);
  if (module) source.replaceWith(module.previewOf(text, format));
}

function renderScalar(field: RecordField, context: PresentContext): HTMLElement {
  const { schema, value } = field;
  const format = schema.format ?? '';
  if (isSecret(field)) return make('span', '', '••••••••');
  const offered = offeredAt(field, context);
  const choice = offered?.[indexOfChoice(offered, field)];
  if (typeof value !== 'string' || choice?.title) {
    // Isolated, -5 does not show as 5- on a right-to-left page.
    return make('bdi', '', choiceLabel(choice ?? (field.exact as ExactValue), context.translate));
  }
  if (WEB_ADDRESS.test(value)) return safeLink(value, value);
  if (format === 'email' && EMAIL_ADDRESS.test(value)) return safeLink(`mailto:${value}`, value);

  const text = withAttributes(make('div', 'text', value), { dir: 'auto' });
  text.classList.toggle('long', value.length > LONGEST_BESIDE_TITLE);
  if (PREVIEWED_FORMATS.includes(format)) void showPreview(text, value, format);
  return text;
}

/** A plain value with its unit, and with what its wrapper says about it. */
export function renderValue({ field, value, remarks }: ValueEntry, context: PresentContext): HTMLElement {
  const shown = renderScalar(value, context);
  const unit = value.schema.hints.unit ?? field.schema.hints.unit;
  if (!unit && !remarks.length) return shown;
  const line = make('span', 'annotated', shown, unit && `\u00a0${unit}`);
  for (const remark of remarks) line.append(' ', make('span', 'remark', renderScalar(remark, context)));
  return line;
}
