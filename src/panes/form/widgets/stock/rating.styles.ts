import { css } from 'lit';

export const ratingStyles = css`
  .rating > .line {
    flex-wrap: wrap;
    gap: 0 0.4em;
    min-height: var(--height);
  }
  .stars {
    display: flex;
    align-items: center;
    min-width: 0;
    min-height: var(--height);
  }
  .stars > label {
    position: relative;
    display: grid;
    place-items: center;
    grid-template-columns: 100%;
    width: max(24px, 1.75em);
    min-width: 0;
    height: max(24px, 1.75em);
    border-radius: var(--radius);
  }
  .control .stars input[type='radio'] {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    border-radius: inherit;
    appearance: none;
    background: none;
  }
  .stars input:enabled {
    cursor: pointer;
  }
  .stars .star {
    width: 1.45em;
    max-width: 100%;
    height: 1.45em;
  }
  /* The stars up to the one under the pointer. */
  .stars > :is(:has(:enabled:hover), :has(~ * > :enabled:hover)) .star {
    stroke: currentColor;
    stroke-width: 1.5;
  }
  .stars[aria-invalid] .star:not(.lit) {
    stroke: var(--danger);
  }
  .no-stars {
    width: 1.5em;
    border: 1px solid var(--border);
    border-radius: 50%;
    color: var(--muted);
    font-size: 0.875em;
    line-height: calc(1.5em - 2px);
    text-align: center;
  }
  :checked + .no-stars {
    border-color: currentColor;
    box-shadow: 0 0 0 1px;
    color: inherit;
    font-weight: 700;
  }
  .rating-value {
    color: var(--muted);
    font-size: 0.9375em;
  }
  .rating-value:empty {
    display: none;
  }
  @media (forced-colors: active) {
    :checked + .no-stars {
      outline: 2px solid;
    }
  }
`;
