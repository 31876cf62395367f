import { css } from 'lit';

export const identifierStyles = css`
  .id-offer {
    margin-top: 0.3em;
  }
  .id-offer > .button {
    min-height: max(24px, 2em);
    padding: 0.2em 0.6em;
    font-size: 0.875em;
    text-align: start;
    white-space: normal;
    overflow-wrap: anywhere;
  }
  .chips .row .id-offer {
    margin: 0 0.7em 0.5em;
  }
  @media print {
    .id-offer {
      display: none;
    }
  }
`;
