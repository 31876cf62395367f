import { css } from 'lit';

export const errorTableStyles = css`
  .count-line {
    display: flex;
    min-height: max(24px, 1.5em);
    margin-bottom: 0.6em;
  }
  .error-count {
    min-height: 24px;
    color: var(--danger);
    font-weight: 600;
    text-decoration: underline;
    text-underline-offset: 0.2em;
    unicode-bidi: plaintext;
  }
  .error-table {
    margin-top: 1.5em;
    padding: 0.8em 1em 0.5em;
    border: 1px solid color-mix(in srgb, var(--danger) 45%, transparent);
    border-radius: calc(var(--radius) * 1.4);
    background: color-mix(in srgb, var(--danger) 4%, transparent);
  }
  .error-table table {
    width: 100%;
    border-collapse: collapse;
    font-size: 0.9375em;
  }
  .error-table caption {
    padding-bottom: 0.5em;
    color: var(--danger);
    font-size: 1.07em;
    font-weight: 600;
    text-align: start;
  }
  .error-table :is(caption, td):dir(rtl) {
    unicode-bidi: plaintext;
    text-align: right;
  }
  .error-table caption .icon {
    margin-inline-end: 0.35em;
    vertical-align: -0.12em;
  }
  .error-table caption:dir(rtl) .icon {
    margin-inline: 0.35em;
  }
  .error-table tbody tr {
    border-top: 1px solid color-mix(in srgb, var(--danger) 18%, transparent);
    cursor: pointer;
  }
  .error-table td {
    padding: 0.35em 0;
    vertical-align: baseline;
  }
  .error-table td:first-child {
    width: 40%;
    padding-inline-end: 1em;
  }
  .error-table td button {
    min-height: 24px;
    font-weight: 500;
    text-decoration: underline;
    text-underline-offset: 0.2em;
  }
  .error-table thead th {
    padding: 0;
  }
  .error-table > .button {
    margin-block: 0.4em;
  }
  @media (max-width: 36em) {
    .error-table tbody td:nth-child(n) {
      display: block;
      width: auto;
      padding-block: 0.25em;
    }
  }
`;
