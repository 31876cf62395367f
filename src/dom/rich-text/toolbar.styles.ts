import { css } from 'lit';

export const formatToolbarStyles = css`
  .line > .rich-frame {
    flex: 1 1 6em;
    min-width: 0;
  }
  .format-bar,
  .link-form {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 1px;
    padding: 0.2em 0.25em;
    border: 1px solid var(--border);
    border-bottom: 0;
    background: var(--surface);
  }
  .format-bar {
    border-radius: var(--radius) var(--radius) 0 0;
  }
  .rich-frame :is(textarea, .rich-text) {
    border-top-color: var(--rule);
    border-start-start-radius: 0;
    border-start-end-radius: 0;
  }
  .rich-frame :is(textarea, .rich-text)[aria-invalid] {
    border-top-color: var(--danger);
  }
  .format-bar .icon-button {
    color: inherit;
  }
  .format-bar .format-bold .icon {
    stroke-width: 2.2;
  }
  .format-bar .starts-group {
    margin-inline-start: 0.6em;
  }
  .format-bar .button {
    min-height: max(24px, 2em);
    margin-inline-start: auto;
    padding-block: 0;
    border-color: transparent;
    font-size: 0.875em;
  }
  /* The formats are those at the cursor, which is seen only while the field has the focus. */
  .rich-frame:focus-within .icon-button[aria-pressed='true'],
  .format-bar .button[aria-pressed='true'] {
    background: color-mix(in srgb, var(--accent) 14%, transparent);
    color: var(--accent);
    box-shadow: inset 0 0 0 1px var(--accent);
  }
  .link-form {
    gap: 0.3em;
    padding: 0.35em;
    border-top-color: var(--rule);
  }
  .link-form:empty,
  .link-form > .error:empty {
    display: none;
  }
  .link-form > input {
    flex: 1 1 14em;
  }
  .link-form > .error {
    flex-basis: 100%;
    margin: 0;
  }
  @media (forced-colors: active) {
    .format-bar button[aria-pressed='true'] {
      border: 2px solid Highlight;
    }
  }
  @media print {
    .format-bar,
    .link-form {
      display: none;
    }
  }
`;
