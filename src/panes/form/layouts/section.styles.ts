import { css } from 'lit';

export const sectionStyles = css`
  .gap {
    overflow-anchor: none;
  }
  @media print {
    .gap {
      height: auto !important;
    }
    [data-unprinted]::after {
      content: attr(data-unprinted);
      font-weight: 600;
      line-height: 3;
    }
  }
  .heading {
    display: flex;
    align-items: center;
    gap: 0.4em;
  }
  .title {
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
`;
