import { css } from 'lit';

export const foldingRowStyles = css`
  .card.folding {
    margin-bottom: 0.4em;
    padding-top: 0;
  }
  .card.row-folded {
    padding-bottom: 0;
  }
  .card.row-folded:hover {
    background: var(--surface);
  }
  .folding > .row-toggle {
    display: flex;
    width: calc(100% - var(--row-actions, 5) * max(24px, 1.75em));
    min-height: 2.5em;
  }
  .folding > .actions {
    margin-top: 0.075em;
  }
  .row-title {
    overflow: hidden;
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .row-folded .row-title {
    font-weight: 500;
  }
  .row-errors {
    display: none;
    flex: none;
    color: var(--danger);
    font-size: 0.875em;
  }
  .row-folded .row-errors {
    display: block;
  }
  .folding > .field > .section > .heading > .title {
    display: none;
  }
  .folding > .field > .section > :is(.body, .switchers) {
    margin-top: 0.2em;
  }
  .folding > .field > .section > .switchers:not(:empty) {
    margin-bottom: 0.7em;
  }
  /* On a phone the name needs the room. The other buttons come when the row is opened. */
  @media (max-width: 36em) {
    .row-folded {
      --row-actions: 2;
    }
    .row-folded > .actions > :is(.copy, .up, .down):not(:focus) {
      position: absolute;
      clip-path: inset(50%);
    }
  }
  @media print {
    .folding > .row-toggle {
      width: 100%;
    }
  }
`;
