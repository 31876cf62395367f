/** Ratings, signatures and integer dates in the view. */

import { css } from 'lit';
import { adoptStyles } from '../../dom/adopt-styles.js';
import { make, withAttributes } from '../../dom/elements.js';
import { stockEditorTexts } from '../../locales/features/stock-editors.js';
import type { PresentContext } from '../../present/context.js';
import { choiceLabel } from '../../present/labels.js';
import { indexOfChoice } from '../../present/offered.js';
import { holdsSignature, isEpochField } from '../../present/stock-formats.js';
import { epochLabel } from '../../present/stock/epoch.js';
import { scaleOf, starCount, starsAt } from '../../present/stock/stars.js';
import type { RecordField } from '../../record/field.js';
import { signatureImage } from './signature-image.js';
import { starIcon, starsInWords, starStyles } from './star.js';

const styles = css`
  ${starStyles}
  /* The ink is dark, so the paper is white in every colour scheme. */
  .shown-signature {
    vertical-align: top;
    max-width: min(100%, 22em);
    max-height: 10em;
    border: 1px solid var(--rule);
    border-radius: var(--radius);
    background: #fff;
    forced-color-adjust: none;
  }
`;

function shownRating(field: RecordField, context: PresentContext): HTMLElement | undefined {
  const scale = scaleOf(field, context);
  const index = scale ? indexOfChoice(scale.choices, field) : -1;
  const choice = scale?.choices[index];
  if (!scale || !choice) return undefined;
  const stars = make('span', 'shown-stars');
  for (let count = 1; count <= starCount(scale); count++) {
    stars.appendChild(starIcon()).classList.toggle('lit', count <= starsAt(scale, index));
  }
  withAttributes(stars, { role: 'img', 'aria-label': starsInWords(scale, index, context.translate) });
  return make('span', '', stars, make('bdi', '', choiceLabel(choice, context.translate)));
}

async function shownSignature(dataUrl: string, { translate }: PresentContext): Promise<HTMLElement> {
  const text = stockEditorTexts(translate);
  const image = await signatureImage(dataUrl, text('signed'));
  if (!image) return make('span', '', text('signatureUnseen'));
  return withAttributes(image, { class: 'shown-signature', part: 'signature' });
}

function shownDate(field: RecordField): HTMLElement | undefined {
  const label = epochLabel(field);
  return label ? withAttributes(make('bdi', '', label), { dir: 'ltr' }) : undefined;
}

async function shownValue(field: RecordField, context: PresentContext): Promise<HTMLElement | undefined> {
  if (holdsSignature(field)) return shownSignature(field.value as string, context);
  return isEpochField(field) ? shownDate(field) : shownRating(field, context);
}

/** Puts the value in place of the plain text that has stood for it. That stays if the value does not fit. */
export async function showInView(standIn: HTMLElement, field: RecordField, context: PresentContext): Promise<void> {
  const shown = await shownValue(field, context);
  const root = standIn.getRootNode();
  if (!shown || !(root instanceof ShadowRoot)) return;
  adoptStyles(root, styles);
  standIn.replaceWith(shown);
}
