import { css } from 'lit';

export const toolbarStyles = css`
  .toolbar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.4em 0.8em;
    margin-bottom: 1.25em;
    padding-bottom: 0.7em;
    border-bottom: 1px solid var(--rule);
  }
  .toolbar > [role='group'] {
    display: flex;
    gap: 0.15em;
  }
  .toolbar .tab {
    border: 1px solid transparent;
  }
  .toolbar [aria-pressed='true'] {
    border-color: var(--accent);
    background: color-mix(in srgb, var(--accent) 8%, transparent);
    color: var(--accent);
  }
  .toolbar [aria-disabled='true'] {
    opacity: 0.35;
    pointer-events: none;
  }
  .toolbar .left {
    margin-inline-start: auto;
    color: var(--muted);
    font-size: 0.875em;
  }
  @media (forced-colors: active) {
    .toolbar [aria-pressed='true'] {
      border-width: 3px;
    }
  }
  @media print {
    .toolbar {
      display: none;
    }
  }
`;
