import { css } from 'lit';

export const rangeStyles = css`
  input[type='range'] {
    min-width: 0;
    height: 24px;
  }
  input[type='range'].unset {
    accent-color: var(--border);
  }
  .line > .short {
    flex: 0 0 5.5em;
  }
`;
