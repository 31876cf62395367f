import { css } from 'lit';

export const optionSetStyles = css`
  .options {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3em 1.4em;
  }
  .options.described {
    flex-direction: column;
  }
  .options .description {
    margin-top: 0;
    margin-inline-start: 1.85em;
  }
`;
