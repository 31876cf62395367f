import { css } from 'lit';

export const fixedStyles = css`
  .fixed {
    overflow-wrap: anywhere;
  }
  .control:has(> .line > .fixed) > .label {
    margin-bottom: 0;
    color: var(--muted);
    font-size: 0.875em;
  }
`;
