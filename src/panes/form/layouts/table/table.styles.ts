import { css } from 'lit';

export const tableStyles = css`
  .scroller {
    position: relative;
    overflow-x: auto;
  }
  .scroller table {
    width: 100%;
    min-width: calc(var(--cells) + var(--actions) * 1.75em + 3em);
    table-layout: fixed;
    border-spacing: 0;
  }
  .scroller table.plain {
    max-width: 44em;
  }
  .scroller :is(th, td) {
    padding: 0.2em;
    text-align: start;
    vertical-align: top;
  }
  .scroller thead th {
    padding-bottom: 0.3em;
  }
  .scroller thead .label {
    margin: 0;
    font-size: 0.875em;
  }
  .scroller thead .description {
    margin: 0;
    font-size: 0.8125em;
  }
  .column-unit {
    color: var(--muted);
    font-weight: 400;
  }
  .scroller th.narrow {
    width: 6rem;
  }
  .scroller th.wide {
    width: 18rem;
  }
  .scroller .number {
    width: 3.4em;
    padding: 1.1em 0.4em 0 0;
    color: var(--muted);
    font-size: 0.75em;
    font-weight: 400;
    font-variant-numeric: tabular-nums;
    text-align: center;
    white-space: nowrap;
  }
  .scroller .row-actions {
    width: calc(var(--actions) * max(24px, 1.75em) + 0.4em);
    padding-top: 0.5em;
  }
  .scroller .row-actions .actions {
    display: flex;
  }
  .scroller td[data-layout='check'] {
    padding-top: 0.6em;
  }
  .scroller td[data-layout='section'] {
    padding-bottom: 0.8em;
  }
  .scroller .gap td {
    padding: 0;
  }
  /* The heading says these, unless the rows are cards. */
  @media not (max-width: 36em) {
    .scroller td:not([data-layout='section']) .unit {
      display: none;
    }
    .scroller td:not([data-layout='section']) .awaited::placeholder {
      opacity: 0;
    }
  }
  /* On a phone each row becomes a card, with its labels in view. */
  @media (max-width: 36em) {
    .scroller :is(table, tbody, .gap, td) {
      display: block;
      min-width: 0;
    }
    .scroller thead {
      display: none;
    }
    .scroller tr:not(.gap) {
      display: grid;
      grid-template-columns: 1fr auto;
      margin-bottom: 0.6em;
      padding: 0.3em 0.6em 0.6em;
      border: 1px solid var(--rule);
      border-radius: calc(var(--radius) * 1.4);
    }
    .scroller td.field {
      grid-column: 1 / -1;
    }
    .scroller .number {
      padding: 0.7em 0.3em 0;
      font-size: 0.875em;
      font-weight: 600;
      text-align: start;
    }
    .scroller td.row-actions {
      grid-area: 1 / 2;
    }
    table:not(.plain) td.bare > :is(.control, .section) :is(.label, .title):not(.row > .bare *) {
      position: static;
      width: auto;
      height: auto;
      clip-path: none;
    }
  }
`;
