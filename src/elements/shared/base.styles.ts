import { css } from 'lit';

/** The colours and sizes, and the controls that all elements use. */
export const baseStyles = css`
  :host {
    display: block;
    min-width: 0;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  * {
    box-sizing: border-box;
  }
  .frame {
    --accent: var(--schema-form-accent, light-dark(#0b62c4, #7db7ff));
    --danger: var(--schema-form-danger, light-dark(#b8231b, #ff9d94));
    --warning: var(--schema-form-warning, light-dark(#855400, #f2c265));
    --success: var(--schema-form-success, light-dark(#166b38, #7bd89c));
    --muted: var(--schema-form-muted, light-dark(#525c69, #b1bac6));
    --border: var(--schema-form-border, light-dark(#838e9c, #7b8694));
    --rule: var(--schema-form-rule, light-dark(#dde2e8, #3a424d));
    --surface: var(--schema-form-surface, light-dark(#f6f8fa, #20252c));
    --input: var(--schema-form-input-background, light-dark(#fff, #15191e));
    --radius: var(--schema-form-radius, 6px);
    --gap: var(--schema-form-gap, 1em);
    --height: var(--schema-form-input-height, 2.375em);
    color-scheme: light;
    position: relative;
    line-height: 1.4;
    text-align: start;
    overflow-wrap: anywhere;
    accent-color: var(--accent);
  }
  .probe {
    position: absolute;
    transition: color 1ms;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  a {
    color: var(--accent);
  }
  .icon {
    flex: none;
    width: 1em;
    height: 1em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  :is(input, select, textarea, button) {
    margin: 0;
    font: inherit;
    color: inherit;
  }
  :where(input:not([type='checkbox'], [type='radio'], [type='range']), select, textarea) {
    width: 100%;
    min-width: 0;
    min-height: var(--height);
    padding: 0.4em 0.625em;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--input);
    text-overflow: ellipsis;
  }
  select {
    height: var(--height);
    padding-inline: 0.4em;
  }
  option {
    color: CanvasText;
    font-style: normal;
  }
  textarea {
    display: block;
    min-height: 5.2em;
    max-height: 24em;
    resize: vertical;
    field-sizing: content;
  }
  ::placeholder,
  select.unset {
    color: var(--muted);
    font-style: italic;
    opacity: 1;
  }
  :is(input, textarea)[readonly],
  :is(input, select, textarea):disabled {
    border-color: var(--rule);
    background: var(--surface);
    opacity: 1;
  }
  :is(input, select, textarea)[aria-invalid] {
    border-color: var(--danger);
    box-shadow: inset 0 0 0 0.5px var(--danger);
  }
  :focus-visible {
    outline: var(--schema-form-focus-ring, 2px solid var(--accent));
    outline-offset: 1px;
  }
  button {
    display: inline-flex;
    align-items: center;
    gap: 0.4em;
    padding: 0;
    border: 0;
    border-radius: var(--radius);
    background: none;
    text-align: start;
    cursor: pointer;
  }
  button:disabled {
    opacity: 0.35;
    cursor: default;
  }
  .button {
    flex: none;
    max-width: 100%;
    min-height: 2.25em;
    padding: 0.25em 0.8em;
    border: 1px solid var(--rule);
    color: var(--accent);
    font-size: 0.9375em;
    font-weight: 500;
  }
  .button.primary {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--input);
  }
  .icon-button {
    flex: none;
    justify-content: center;
    width: max(24px, 1.75em);
    height: max(24px, 1.75em);
    color: var(--muted);
  }
  :is(.button:not(.primary), .icon-button):enabled:hover {
    background: color-mix(in srgb, var(--accent) 10%, transparent);
    color: var(--accent);
  }
  .icon-button:is(.delete, .remove):enabled:hover {
    color: var(--danger);
  }
  .tab {
    max-width: 100%;
    min-height: 2.1em;
    padding: 0.2em 0.8em;
    color: var(--muted);
    font-size: 0.9375em;
  }
  .tab:hover {
    background: var(--surface);
  }
  .notice {
    display: flex;
    gap: 0.6em;
    margin-block: 0.75em;
    padding: 0.8em 1em;
    border: 1px solid var(--rule);
    border-radius: var(--radius);
    background: var(--surface);
  }
  .notice > .icon {
    margin-top: 0.2em;
  }
  .notice p {
    margin: 0.25em 0 0;
  }
  .notice.failure {
    border-color: var(--danger);
  }
  .notice.failure > .icon {
    color: var(--danger);
  }
  .loading {
    display: flex;
    align-items: center;
    gap: 0.6em;
    padding-block: 1.5em;
    color: var(--muted);
  }
  .loading::before {
    content: '';
    width: 1em;
    height: 1em;
    border: 2px solid var(--rule);
    border-top-color: var(--accent);
    border-radius: 50%;
  }
  @media (prefers-reduced-motion: no-preference) {
    .loading::before {
      animation: spin 0.9s linear infinite;
    }
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
  @media (forced-colors: active) {
    :is(input, select, textarea)[aria-invalid] {
      border-width: 3px;
    }
    button:disabled {
      opacity: 1;
    }
  }
`;
