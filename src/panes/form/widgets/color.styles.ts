import { css } from 'lit';

export const colorStyles = css`
  .line > input[type='color'] {
    flex: 0 0 2.75em;
    height: var(--height);
    padding: 0.2em;
  }
`;
