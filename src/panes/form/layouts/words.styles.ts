import { css } from 'lit';

export const wordsStyles = css`
  .words .next > .add {
    margin-top: 0.3em;
  }
  .words:not(.chips) .next :is(input, select):not(:focus) {
    border-style: dashed;
  }
  .chips > .body > .rows {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 0.4em;
    padding-block: 0.2em;
  }
  .chips .gap,
  .chips .row:is(.card, :has(textarea)) {
    flex-basis: 100%;
  }
  .chips .row:not(.card) {
    gap: 0;
    max-width: 100%;
    padding: 0;
    padding-inline-end: 0.2em;
    border: 1px solid var(--border);
    border-radius: 1.05em;
    background: var(--surface);
  }
  .chips .row.next {
    border-style: dashed;
    background: var(--input);
  }
  .chips .row:has([aria-invalid]) {
    border-color: var(--danger);
  }
  .chips .row:has(:is(input, select):focus-visible) {
    outline: var(--schema-form-focus-ring, 2px solid var(--accent));
    outline-offset: 1px;
  }
  .chips .row:not(.card) > .field {
    flex: 1 1 auto;
  }
  .words.chips .row:not(.card) .line > :is(input, select) {
    flex: 0 1 auto;
    width: auto;
    min-width: 3em;
    max-width: 100%;
    height: 2em;
    min-height: 0;
    padding-block: 0;
    padding-inline: 0.75em 0.2em;
    border: 0;
    outline: 0;
    background-color: transparent;
    box-shadow: none;
    contain: none;
    field-sizing: content;
  }
  /* A text may run against the page's direction, and its padding would turn round with it. */
  .words.chips .row:not(.card) .line:dir(ltr) > input {
    padding: 0 0.2em 0 0.75em;
  }
  .words.chips .row:not(.card) .line:dir(rtl) > input {
    padding: 0 0.75em 0 0.2em;
  }
  .words.chips .row.next .line > input {
    min-width: 8em;
  }
  .chips .row :is(.error, .note) {
    margin: 0 0.8em 0.4em;
  }
  .chips .row:not(.card) > :is(.actions, .add) {
    margin-top: 0.125em;
  }
  .chips .row .icon-button {
    border-radius: 50%;
  }
  .chips .row:not(.card) :is(.drag, .copy),
  .chips .row:not(.card) :is(.up, .down):disabled {
    display: none;
  }
  /* The buttons that move a chip show once Tab has gone from its text to its buttons. */
  .chips .row:not(.card) > .actions:not(:has(:focus-visible)) > :is(.up, .down) {
    position: absolute;
    clip-path: inset(50%);
  }
  @media print {
    .words .next {
      display: none;
    }
  }
`;
