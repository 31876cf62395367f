import { css } from 'lit';

export const listStyles = css`
  .no-rows {
    color: var(--muted);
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
  .row:not(.card) > .field {
    max-width: 36em;
  }
  .row > .actions {
    margin-top: 0.3em;
  }
  .tuple {
    display: flex;
    flex-wrap: wrap;
    column-gap: var(--gap);
  }
  .tuple > * {
    flex: 1 1 100%;
  }
  .tuple > .row:not(.card):has(> .actions:empty) {
    flex-basis: 9em;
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
    padding-inline-end: 7em;
  }
  .bare > .control > .label,
  .bare > .control > .caption > .label,
  .bare > .check .label,
  td > .section > .heading > .title {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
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
    table:not(.plain) td.bare > :is(.control, .section) :is(.label, .title) {
      position: static;
      width: auto;
      height: auto;
      clip-path: none;
    }
  }

  .tablist {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25em;
    margin-bottom: 0.5em;
  }
  .tab {
    max-width: 100%;
    min-height: 2.1em;
    padding: 0.2em 0.8em;
    color: var(--muted);
    font-size: 0.9375em;
  }
  .tab:hover {
    background: var(--surface);
  }
  .tab[aria-selected='true'] {
    border: 1px solid var(--accent);
    padding-inline: calc(0.8em - 1px);
    background: color-mix(in srgb, var(--accent) 8%, transparent);
    color: var(--accent);
  }
  .tab.faulty::after {
    content: '!' / '';
    color: var(--danger);
    font-weight: 700;
  }
  @media print {
    .finder,
    .actions,
    .body > .button,
    .key-input {
      display: none !important;
    }
  }
`;
