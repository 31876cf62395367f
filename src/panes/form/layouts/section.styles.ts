import { css } from 'lit';

export const sectionStyles = css`
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, max(var(--schema-form-column-width, 17em), 30%)), 1fr));
    gap: var(--gap) calc(var(--gap) * 1.5);
  }
  .fields > :is([data-layout='line'], [data-layout='section'], .gap) {
    grid-column: 1 / -1;
  }
  [data-arrangement='flow']
    > :is([data-layout='cell'] + [data-layout='check'], [data-layout='check'] + [data-layout='cell']) {
    grid-column-start: 1;
  }
  .fields[data-arrangement='tight'] {
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 8.5em), 1fr));
    gap: 0.4em var(--gap);
  }
  .fields[data-arrangement='tight'] > [data-layout='cell'] {
    grid-column: 1 / -1;
    max-width: 30em;
    margin-block: 0.4em;
  }
  @media (min-width: 36em) {
    .fields[data-arrangement='twelve'] {
      grid-template-columns: repeat(12, minmax(0, 1fr));
      column-gap: min(var(--gap), 3%);
    }
    .fields[data-arrangement='twelve'] > .field {
      grid-column: span var(--columns);
    }
  }
  .gap {
    overflow-anchor: none;
  }
  .heading {
    display: flex;
    align-items: center;
    gap: 0.4em;
  }
  .title {
    font-weight: 600;
  }
  /* The heading that the theme gives a custom editor. */
  .je-header {
    display: block;
    margin-bottom: 0.5em;
    font-weight: 600;
  }
  .toggle {
    min-height: 24px;
  }
  .toggle .icon {
    color: var(--muted);
  }
  .toggle:dir(rtl) .icon {
    rotate: 180deg;
  }
  .toggle[aria-expanded='true'] .icon {
    rotate: 90deg;
  }
  .section > .description {
    margin-top: 0.15em;
  }
  .section > .body,
  .switchers:not(:empty) {
    margin-top: 0.7em;
  }
  .switchers {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em;
  }
  .switchers > .switcher {
    width: auto;
    min-width: min(100%, 12em);
    max-width: 100%;
  }
  .body > .button {
    margin-top: 0.6em;
  }
  .root > .heading .title {
    font-size: 1.4em;
    font-weight: 650;
    line-height: 1.25;
  }
  .root > .description {
    font-size: 0.9375em;
  }
  .root > .body {
    margin-top: 1.25em;
  }
  .root:not(:has(> .description, > .switchers > *)) > .heading:has(.title:empty) ~ .body {
    margin-top: 0;
  }

  /* The root's own sections are parted by a rule. Deeper ones hang from a bar. */
  .root > .body > .fields > [data-layout='section'] {
    margin-block: 0.5em;
    padding-top: 1.25em;
    border-top: 1px solid var(--rule);
  }
  .root > .body > .fields > [data-layout='section'] > .section > .heading .title {
    font-size: 1.125em;
  }
  .root > .body > .fields > [data-layout='section']:has(+ :not([data-layout='section'], .gap, .absent)) {
    padding-bottom: 1.5em;
    border-bottom: 1px solid var(--rule);
  }
  .section .section .fields > .field > .group {
    padding-inline-start: min(1em, 2.5vw);
    border-inline-start: 2px solid var(--rule);
  }
`;
