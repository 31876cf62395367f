import { css } from 'lit';

export const searchStyles = css`
  .control:has(> .matches) {
    position: relative;
  }
  .matches {
    position: absolute;
    z-index: 3;
    inset-inline: 0;
    max-height: 17em;
    margin: 3px 0 0;
    padding: 0.25em;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--input);
    box-shadow: 0 6px 18px #0003;
    list-style: none;
  }
  td .matches {
    position: static;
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
  .matches .remark {
    color: var(--muted);
    font-size: 0.875em;
    cursor: default;
  }
`;
