import { css } from 'lit';

export const optionSetStyles = css`
  .options {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3em 1.4em;
  }
`;
