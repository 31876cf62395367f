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
    grid-template-columns: repeat(auto-fit, minmax(7em, 1fr));
    gap: 0.4em 0.5em;
    margin-top: 0.6em;
  }
  .place-numbers .label {
    color: var(--muted);
    font-size: 0.875em;
    font-weight: 400;
  }
  .place .note > .button,
  .place.in-cell > .button {
    min-height: 24px;
    padding-block: 0;
    padding-inline: 0.5em;
  }
  .place .note > .button {
    align-self: start;
    margin-block: -0.15em;
  }
  .place.in-cell > .button {
    margin-top: 0.25em;
    font-size: 0.8125em;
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
    .place .button {
      display: none;
    }
  }
`;
