import { css } from 'lit';

export const stepperStyles = css`
  .line > input[role='spinbutton'] {
    min-width: 3em;
    max-width: 10em;
  }
  .steps {
    display: flex;
    flex: none;
    gap: 0.25em;
  }
  .steps > .icon-button {
    width: var(--height);
    height: var(--height);
    border: 1px solid var(--border);
    color: inherit;
    touch-action: manipulation;
  }
  .bare .steps {
    gap: 0;
  }
  .bare .steps > .icon-button {
    width: 24px;
    border: 0;
  }
  .steps > [aria-disabled] {
    opacity: 0.35;
    cursor: default;
  }
  @media (forced-colors: active) {
    .steps > [aria-disabled] {
      color: GrayText;
      opacity: 1;
    }
  }
  @media print {
    .steps {
      display: none;
    }
  }
`;
