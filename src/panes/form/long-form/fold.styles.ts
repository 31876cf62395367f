import { css } from 'lit';

export const foldStyles = css`
  /* Folded or open, the toggle stays where it is, so a second click finds it. */
  .section .body > .fields > .field[data-layout='section']:has(> .foldable, > .slim) {
    margin-block: 0;
    padding-top: 0.45em;
    border-top: 1px solid var(--rule);
  }
  .section
    .body
    > .fields
    > .field[data-layout='section']:has(> .folded, > .slim-empty):has(+ :not([data-layout='section'], .gap, .absent)) {
    padding-bottom: 0.45em;
    border-bottom: 1px solid var(--rule);
  }
  .section
    .body
    > .fields
    > .field[data-layout='section']:has(> .folded, > .slim-empty):has(+ * > :is(.foldable, .slim)) {
    margin-bottom: calc(0.45em - var(--gap));
  }
  .section .body > .fields > .field[data-layout='section'] > .section:is(.foldable, .slim) > .heading .title {
    font-size: 1em;
  }
  .section .section .fields > .field > .group.foldable {
    padding-inline-start: 0;
    border-inline-start: 0;
  }
  .foldable:not(.folded) > :not(.heading) {
    margin-inline-start: min(1.4em, 2.5vw);
  }
  :is(.foldable, .slim) > .heading {
    min-height: 2em;
  }
  .foldable > .heading > .toggle {
    flex: 0 1 auto;
    min-height: 2em;
  }
  .foldable > .heading > .toggle:hover {
    color: var(--accent);
  }
  .folded,
  .slim-empty {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    column-gap: 0.9em;
  }
  :is(.folded, .slim-empty) > .heading {
    flex: 0 1 auto;
    min-width: 0;
  }
  .folded:has(> .heading > .fold-summary:not(:empty)) > .heading {
    flex: 1 1 100%;
  }
  .folded:has(> .heading > .fold-summary:not(:empty)) > .description,
  :is(.fold-summary, .fold-errors):empty {
    display: none;
  }
  .fold-summary,
  .section:is(.folded, .slim-empty) > .description {
    flex: 1 1 0;
    min-width: 0;
    margin: 0;
    overflow: hidden;
    color: var(--muted);
    font-size: 0.875em;
    white-space: nowrap;
    text-overflow: ellipsis;
  }
  .fold-summary {
    margin-inline: 0.55em;
    text-align: match-parent;
    text-align: -webkit-match-parent;
  }
  :is(.folded, .slim-empty) > .description * {
    display: inline;
    margin-inline-end: 0.3em;
  }
  :is(.folded, .slim-empty) > .description br,
  .slim-empty > .body:has(> .button) > .no-rows,
  .slim-empty > .body > :is(.rows, :has(table)) {
    display: none;
  }
  :is(.folded, .slim-empty) > :is(.error, .info-text) {
    order: 1;
    flex-basis: 100%;
  }
  .fold-errors {
    flex: none;
    color: var(--danger);
    font-size: 0.875em;
    font-weight: 500;
  }
  /* Its title lines up with those that follow a toggle's arrow. */
  .slim > .heading {
    padding-inline-start: 1.4em;
  }
  .slim:not(.slim-empty) > :not(.heading) {
    margin-inline-start: min(1.4em, 2.5vw);
  }
  .section.slim-empty > :is(.body, .switchers) {
    margin-block: 0;
  }
  .section.slim-empty > .body {
    margin-inline-start: auto;
  }
  .section.slim-empty > .body > .button {
    min-height: 2em;
    margin: 0;
    padding-block: 0;
  }
  @media (max-width: 36em) {
    .section:is(.folded, .slim-empty) > .description {
      display: none;
    }
  }
  @media print {
    .toggle .icon {
      visibility: hidden;
    }
  }
`;
