import { css } from 'lit';

/** What the import's dialog adds to the styles of the lookup's review. */
export const importStyles = css`
  .lookup-review.table-import .reading {
    display: grid;
    padding-block: 0.6em;
    font-weight: 400;
  }
  .table-import progress {
    width: 100%;
  }
  .table-import .matching {
    min-height: 5em;
    overflow: auto;
    border-block: 1px solid var(--rule);
  }
  .table-import .settings {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em 1.25em;
    padding-block: 0.7em;
  }
  .table-import .settings label {
    max-width: 100%;
    white-space: nowrap;
  }
  .table-import .settings select {
    width: auto;
    font-weight: 400;
  }
  .table-import .settings .remark {
    flex-basis: 100%;
  }
  .table-import :is(.captions, li) {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    align-items: center;
    gap: 0.2em 1rem;
  }
  .table-import :is(.captions, .samples) {
    color: var(--muted);
    font-size: 0.875em;
  }
  .table-import .matching ul {
    overflow: visible;
    margin: 0.3em 0 0;
    padding: 0;
    border-bottom: 0;
  }
  .table-import .samples {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .table-import .samples > :not(:last-child)::after {
    content: ' · ';
  }
  .table-import p:not(.source) {
    margin: 0;
  }
  .table-import .remark {
    grid-column: 1 / -1;
    color: var(--warning);
    font-size: 0.875em;
  }
  .table-import .remark:empty {
    display: none;
  }
  .table-import .question {
    display: flex;
    flex-wrap: wrap;
    grid-column: 1 / -1;
    gap: 0.1em 1.25em;
    min-width: 0;
    margin: 0.2em 0 0;
    padding: 0;
    border: 0;
    font-size: 0.9375em;
  }
  .table-import .question legend {
    padding: 0 0 0.2em;
    font-weight: 500;
  }
  .table-import .question label {
    font-weight: 400;
  }
  .table-import .summary {
    padding-top: 0.7em;
    font-size: 0.9375em;
  }
  .table-import .obstacle {
    color: var(--danger);
  }
  .table-import .buttons {
    flex-wrap: wrap;
  }
`;
