import { css } from 'lit';

export const customStyles = css`
  /* The heading that the theme gives a custom editor. */
  .je-header {
    display: block;
    margin-bottom: 0.5em;
    font-weight: 600;
  }
  .child-field {
    margin-block-end: 0.75em;
  }
`;
