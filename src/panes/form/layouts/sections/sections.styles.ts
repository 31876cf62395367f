import { css } from 'lit';

export const sectionsStyles = css`
  .panel {
    outline: none;
  }
  .panel + .panel {
    margin-top: 1.75em;
    padding-top: 1.25em;
    border-top: 1px solid var(--rule);
  }
  .panel > .title,
  .panel > .title[hidden] + .fields > .field > .section > .heading .title {
    font-size: 1.125em;
    break-after: avoid;
  }
  .panel > :not([hidden]) + :is(.fields, .body) {
    margin-top: 0.8em;
  }
  :is(.panel, .panel > .body) > .fields > [data-layout='section']:not(:first-child) {
    margin-top: 0.4em;
  }
  :is(.section-tabs, .steps) {
    display: flex;
    flex-wrap: wrap;
    margin-bottom: 1.25em;
    border-bottom: 1px solid var(--rule);
    scroll-margin-top: calc(var(--schema-form-sticky-top, 0px) + 1em);
  }
  :is(.section-tabs, .steps) > .tab {
    gap: 0.5em;
    min-height: 2.6em;
    text-align: start;
  }
  :is(.section-tabs, .steps) > .tab[data-errors]::after,
  .steps > .tab::before {
    box-sizing: border-box;
    flex: none;
    min-width: 1.7em;
    padding-inline: 0.3em;
    border: 1px solid;
    border-radius: 1em;
    font-size: 0.8125em;
    font-weight: 600;
    line-height: calc(1.7em - 2px);
    text-align: center;
  }
  :is(.section-tabs, .steps) > .tab[data-errors]::after {
    content: '! ' attr(data-errors) / '';
    padding-inline: 0.5em;
    color: var(--danger);
  }
  .section-tabs > .tab {
    margin-bottom: -1px;
    border-end-start-radius: 0;
    border-end-end-radius: 0;
  }
  .section-tabs > .tab[aria-selected='true'] {
    padding: 0.2em 0.8em calc(0.2em - 2px);
    border: 0;
    border-bottom: 2px solid var(--accent);
    background: none;
    color: var(--accent);
  }
  /* The open tab says what the heading would. */
  .section-tabs + .panel > .title {
    display: none;
  }
  .section-tabs + .panel > .title + :is(.fields, .body) {
    margin-top: 0;
  }
  .steps {
    padding-bottom: 0.6em;
    counter-reset: step;
  }
  .steps > .tab {
    padding-inline: 0.4em 1em;
    counter-increment: step;
  }
  .steps > .tab::before {
    content: counter(step) / '';
  }
  .steps > .tab[aria-current] {
    color: var(--accent);
  }
  .steps > .tab[aria-current]::before {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--input);
  }
  .step-buttons {
    display: grid;
    grid-template-columns: 1fr auto 1fr;
    align-items: center;
    gap: 0.8em;
    margin-top: 1.5em;
    padding-top: 1em;
    border-top: 1px solid var(--rule);
  }
  .step-buttons > :first-child {
    justify-self: start;
  }
  .step-buttons > .position {
    grid-column: 2;
    color: var(--muted);
    font-size: 0.9375em;
  }
  .step-buttons > :last-child {
    justify-self: end;
  }
  @media (forced-colors: active) {
    .steps > .tab[aria-current] > .name {
      font-weight: 700;
      text-decoration: underline;
    }
  }
`;
