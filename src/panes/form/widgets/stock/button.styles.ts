import { css } from 'lit';

export const buttonStyles = css`
  .page-button > .line {
    display: flex !important;
  }
  .page-button .button {
    min-height: var(--height);
    overflow-wrap: anywhere;
  }
  .page-button[data-align='center'] > .line {
    justify-content: center;
  }
  .page-button[data-align='right'] > .line {
    justify-content: end;
  }
  @media print {
    .page-button {
      display: none;
    }
  }
`;
