import { css } from 'lit';

export const placeStyles = css`
  .fields > :is(.place, .holds-place) {
    grid-column: 1 / -1;
    min-width: 0;
  }
  .fields > .place {
    margin-top: -0.6em;
  }
  .row:not(.card) > .field.holds-place:has(> .number-line) {
    flex: 1 1 auto;
  }
  .body[hidden] ~ .place {
    display: none;
  }
  .field.bare > .control > .label.axis {
    position: static;
    width: auto;
    height: auto;
    clip-path: none;
    white-space: nowrap;
    text-overflow: ellipsis;
  }
  .number-line > .body > .rows > .row:not(.card):has(.axis) {
    flex-basis: 7em;
  }
  .row:has(> .field > .control > .axis) > .actions {
    margin-top: 1.9em;
  }
  .place-numbers {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(45%, 9em), 1fr));
    gap: 0.4em 0.5em;
    margin-top: 0.6em;
  }
  .place-numbers .label {
    color: var(--muted);
    font-size: 0.875em;
    font-weight: 400;
  }
  .place .note {
    flex-wrap: wrap;
  }
  .place .note > bdi {
    max-width: calc(100% - 2em);
  }
  .place .note > .button {
    min-height: 24px;
    padding: 0 0.5em;
    align-self: start;
    margin-block: -0.15em;
  }
  /* The button stands at the end of the input, so that a row gets no higher. */
  .field.has-map-button {
    position: relative;
  }
  .has-map-button > :is(.control, .section) {
    margin-inline-end: 2em;
  }
  .has-map-button > .place > .icon-button {
    position: absolute;
    top: 0.5em;
    inset-inline-end: 0.2em;
  }
  /* On a phone a row is a card, and each input has its label above it. */
  @media (max-width: 36em) {
    td.has-map-button > .place > .icon-button {
      top: 2.2em;
    }
  }
  .map-dialog {
    width: min(48em, 100vw - 2em);
    padding: 1em;
    border: 1px solid var(--rule);
    border-radius: calc(var(--radius) * 1.4);
    background: var(--input);
    color: inherit;
  }
  .map-dialog > .heading {
    justify-content: space-between;
  }
  @media print {
    .place button {
      display: none;
    }
  }
`;
