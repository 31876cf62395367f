import { css } from 'lit';

export const listStyles = css`
  .no-rows {
    color: var(--muted);
    font-size: 0.875em;
  }
  .about-rows {
    margin-block: -0.4em 0.6em;
  }
  .list > .body.empty {
    margin-top: 0;
  }
  .icon-button.drag {
    cursor: grab;
    touch-action: none;
  }
  .icon-button.drag .icon {
    stroke-width: 2;
  }
  .icon-button.drag:disabled {
    visibility: hidden;
  }
  .paste-refusal {
    margin-top: 0.4em;
    color: var(--danger);
    font-size: 0.875em;
  }
  .row {
    display: flex;
    align-items: start;
    gap: 0.4em;
    padding-block: 0.2em;
  }
  .row > .field {
    flex: 1;
  }
  .row > .actions {
    margin-top: 0.3em;
  }
  .card {
    position: relative;
    display: block;
    margin-bottom: 0.6em;
    padding: 0.8em min(1em, 3vw) 1em;
    border: 1px solid var(--rule);
    border-radius: calc(var(--radius) * 1.4);
  }
  .card > .actions {
    position: absolute;
    inset-block-start: 0.3em;
    inset-inline-end: 0.5em;
  }
  .card > .field > :is(.section, .control) > :is(.heading, .label) {
    padding-inline-end: 9em;
  }
  .found {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
    border-radius: var(--radius);
  }
  .finder {
    position: sticky;
    z-index: 2;
    top: var(--schema-form-sticky-top, 0);
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5em;
    margin-bottom: 0.5em;
    padding: 0.4em;
    border-radius: var(--radius);
    background: var(--surface);
    font-size: 0.875em;
  }
  .finder input {
    flex: 0 1 14em;
    width: 8em;
  }
  .finder .short {
    flex-basis: 8em;
  }
  .finder .status {
    color: var(--muted);
  }
  .finder ~ * :is(input, select, textarea, button) {
    scroll-margin-top: 6em;
  }
`;
