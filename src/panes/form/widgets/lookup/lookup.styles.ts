import { css } from 'lit';

export const lookupStyles = css`
  .matches.hits .detail.brief {
    display: block;
    margin: 0;
  }
  .lookup-status.left {
    visibility: hidden;
  }
  /* A message wraps in its cell, and does not widen it. */
  td :is(.lookup-status, .lookup-note) {
    contain: inline-size;
  }
  /* A chip has no room for the line, so it floats below. */
  .chips .control:has(> .lookup-status) {
    position: relative;
  }
  .chips .row .control > .lookup-status {
    position: absolute;
    z-index: 1;
    width: max-content;
    max-width: min(22em, 55vw);
    margin: 4px 0 0;
    padding: 0.4em 0.6em;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--input);
    contain: none;
    pointer-events: none;
  }
  .lookup-note .answers {
    display: inline-flex;
    flex-wrap: wrap;
    gap: 0.3em;
  }
  .lookup-note .button {
    min-height: 24px;
    padding: 0 0.5em;
    font-size: 1em;
  }
  .lookup-note {
    line-height: 24px;
  }
  .lookup-note > .icon {
    margin-top: calc(12px - 0.5em);
  }
  @media print {
    .lookup-status,
    .lookup-note {
      display: none;
    }
  }
`;
