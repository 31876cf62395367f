import { css } from 'lit';

export const numberLineStyles = css`
  .number-line > .body {
    display: flex;
    align-items: end;
    gap: 0 0.5em;
  }
  .number-line > .body:has(> .about-rows) {
    flex-wrap: wrap;
  }
  .number-line > .body > .about-rows {
    flex-basis: 100%;
  }
  .number-line > .body > .rows {
    display: flex;
    flex: 0 1 calc(var(--numbers) * 12em);
    flex-wrap: wrap;
    gap: 0 0.5em;
    min-width: 0;
  }
  .number-line > .body > .rows > .row:not(.card) {
    flex: 1 1 3em;
    min-width: 0;
  }
  .number-line .actions:empty {
    display: none;
  }
  .number-line .label {
    color: var(--muted);
    font-size: 0.875em;
    font-weight: 400;
  }
  .number-line > .body > .add {
    margin-block: 0.5em;
  }
  .number-line > .body > .add:disabled {
    display: none;
  }
  .row:not(.card) > .field:has(> .number-line) {
    flex: 0 1 auto;
  }
  .row > .field > .number-line > .body > .rows {
    flex-basis: auto;
    width: calc(var(--numbers) * 12em);
    max-width: 100%;
  }
  /* In a list of pairs, the first pair's labels head the columns. */
  .row + .row > .field > .number-line .label {
    position: absolute;
    clip-path: inset(50%);
  }
  .row:first-child:has(> .field > .number-line .field:not(.bare)) > .actions {
    margin-top: 1.9em;
  }
`;
