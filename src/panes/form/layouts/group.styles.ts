import { css } from 'lit';

export const groupStyles = css`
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
  .body > .button.add-key {
    min-height: 24px;
    padding-inline: 0.2em;
    border-color: transparent;
    color: var(--muted);
    font-size: 0.875em;
    font-weight: 400;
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
