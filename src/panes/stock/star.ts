/** The stars of a rating, as the form and the view draw them. */

import { css } from 'lit';
import { withAttributes } from '../../dom/elements.js';
import { stockEditorTexts } from '../../locales/features/stock-editors.js';
import type { Translate } from '../../locales/translate.js';
import { starCount, starsAt, type Scale } from '../../present/stock/stars.js';

const SVG = 'http://www.w3.org/2000/svg';
const OUTLINE = 'M8 1.4l2 4.3 4.7.6-3.4 3.2.8 4.7L8 11.9l-4.1 2.3.8-4.7-3.4-3.2L6 5.7z';

export function starIcon(): SVGSVGElement {
  const svg = document.createElementNS(SVG, 'svg');
  svg.append(withAttributes(document.createElementNS(SVG, 'path'), { d: OUTLINE }));
  return withAttributes(svg, { viewBox: '0 0 16 16', class: 'star', part: 'star', 'aria-hidden': true });
}

/** Such as "3 of 5 stars". */
export function starsInWords(scale: Scale, index: number, translate: Translate): string {
  return stockEditorTexts(translate)('starsOf', { count: starsAt(scale, index), most: starCount(scale) });
}

export const starStyles = css`
  .star {
    flex: none;
    width: 1.15em;
    height: 1.15em;
    color: var(--schema-form-star, light-dark(#b87400, #f2c265));
    fill: none;
    stroke: var(--border);
    stroke-linejoin: round;
  }
  .star.lit {
    fill: currentColor;
    stroke: currentColor;
  }
  .shown-stars {
    display: inline-flex;
    flex-wrap: wrap;
    margin-inline-end: 0.4em;
    vertical-align: -0.2em;
  }
  @media (forced-colors: active) {
    .star {
      color: CanvasText;
      stroke: CanvasText;
    }
  }
`;
