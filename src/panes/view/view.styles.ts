import { css } from 'lit';

export const viewStyles = css`
  .view :is(h2, h3, h4, h5, h6) {
    margin: 1.1em 0 0.4em;
    font-size: 1em;
    font-weight: 600;
    break-after: avoid;
  }
  .view h2 {
    margin-top: 0;
    font-size: 1.4em;
  }
  .view h3 {
    padding-top: 0.9em;
    border-top: 1px solid var(--rule);
    font-size: 1.125em;
  }
  .view dl {
    margin: 0.6em 0;
  }
  .view section + dl {
    margin-top: 1.1em;
    padding-top: 0.9em;
    border-top: 1px solid var(--rule);
  }
  .view dl > div {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1em;
    padding-block: 0.2em;
    break-inside: avoid;
  }
  .view dt {
    flex: 0 0 min(14em, 38%);
    color: var(--muted);
  }
  .view dd {
    flex: 1 1 10em;
    min-width: 0;
    margin: 0;
  }
  .view dd:has(.long, .numbers, a) {
    flex-basis: 23em;
  }
  .view .item > div > dl:has(> :nth-child(8)):not(:has(.long)) {
    columns: 28em;
  }
  .view .item > div > dl dd:has(a):not(:has(.remark)) {
    flex-basis: 16em;
  }
  .view .text {
    white-space: pre-wrap;
  }
  .view ul {
    margin: 0;
    padding-inline-start: 1.1em;
  }
  .view ul:has(> li:only-child),
  .view ul:has(> li > .numbers) {
    padding-inline-start: 0;
    list-style: none;
  }
  .view li + li:has(> ul) {
    margin-top: 0.5em;
  }
  .view .annotated .text {
    display: inline;
  }
  .view .annotated:has(.remark) > :first-child {
    margin-inline-end: 0.4em;
  }
  .view .remark {
    color: var(--muted);
    font-size: 0.875em;
  }
  .view .item {
    margin-block: 0.6em;
  }
  .view section .item > :first-child {
    margin-block: 0 0.2em;
  }
  .view .item + .item {
    margin-top: 1em;
  }
  .view .item dl:first-child {
    margin-block: 0;
  }
  .view section section + dl {
    margin-top: 0.6em;
    padding-top: 0;
    border-top: 0;
  }
  .view section section {
    padding-inline-start: 1em;
    border-inline-start: 2px solid var(--rule);
  }
  .view .wide {
    overflow-x: auto;
  }
  .view table {
    border-collapse: collapse;
    overflow-wrap: break-word;
    font-variant-numeric: tabular-nums;
  }
  .view :is(th, td) {
    padding-block: 0.3em;
    padding-inline: 0 1.6em;
    border-bottom: 1px solid var(--rule);
    text-align: start;
    vertical-align: top;
  }
  .view th {
    color: var(--muted);
    font-weight: 500;
  }
  @media (max-width: 30em) {
    .view dt {
      flex-basis: 100%;
    }
  }
  @media print {
    .view .wide {
      overflow: visible;
    }
  }
`;
