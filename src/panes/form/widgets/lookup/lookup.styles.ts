import { css } from 'lit';

export const lookupStyles = css`
  .matches.hits .detail.brief {
    display: block;
    margin: 0;
  }
  .lookup-status.left {
    visibility: hidden;
  }
  /* A message wraps in its cell or chip, and does not widen it. */
  .bare :is(.lookup-status, .lookup-note) {
    contain: inline-size;
  }
  .lookup-note .button {
    min-height: 24px;
    padding: 0 0.5em;
    font-size: 1em;
  }
  .lookup-note {
    line-height: 24px;
  }
  .lookup-note > .icon {
    margin-top: calc(12px - 0.5em);
  }
  @media print {
    .lookup-status,
    .lookup-note {
      display: none;
    }
  }
`;
