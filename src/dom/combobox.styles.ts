import { css } from 'lit';

export const comboboxStyles = css`
  .matches {
    position: fixed;
    inset: auto;
    width: max-content;
    max-width: min(30em, 100vw - 1em);
    max-height: min(19em, var(--room));
    margin: 0;
    padding: 0.25em;
    overflow: auto;
    overscroll-behavior: contain;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--input);
    box-shadow: 0 6px 18px #0003;
    color: inherit;
    font-weight: 400;
    list-style: none;
  }
  .matches li {
    padding: 0.3em 0.5em;
    border-radius: 4px;
    cursor: pointer;
  }
  .matches li:is(:hover, [aria-selected]):not(.remark) {
    background: color-mix(in srgb, var(--accent) 14%, transparent);
  }
  .matches li[aria-selected] {
    outline: 1px solid var(--accent);
  }
  .matches :is(.remark, .detail) {
    color: var(--muted);
    font-size: 0.875em;
  }
  .matches .remark {
    cursor: default;
  }
  .matches .detail {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
  }
  .matches .detail.brief {
    display: inline;
    margin-inline-start: 0.6em;
  }
  @media print {
    .matches {
      display: none;
    }
  }
`;
