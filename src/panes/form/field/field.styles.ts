import { css } from 'lit';

export const fieldStyles = css`
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  .field {
    min-width: 0;
  }
  div.field.absent {
    display: none;
  }
  .label {
    display: block;
    margin-bottom: 0.3em;
    font-size: 0.9375em;
    font-weight: var(--schema-form-label-weight, 500);
  }
  .required::after {
    content: '*' / '';
    margin-inline-start: 0.2em;
    color: var(--accent);
    font-weight: 700;
  }
  .caption,
  .line {
    display: flex;
    align-items: center;
    gap: 0.4em;
  }
  .caption .icon-button {
    margin-block: -0.35em 0;
  }
  /* An input of a fixed size that is no flex item is laid out alone, so a keystroke does not touch the rest. */
  .line:not(:has(> :nth-child(2))) {
    display: block;
  }
  .line > input:not([type='checkbox'], [type='range']) {
    display: block;
    height: var(--height);
    contain: strict;
  }
  .line:has(> .switcher) {
    flex-wrap: wrap;
  }
  .line > :is(input, select, textarea, .options) {
    flex: 1 1 6em;
  }
  .line > .switcher {
    flex: 0 1 auto;
    width: auto;
    max-width: 100%;
    background: var(--surface);
  }
  .line > :is(.short, .zone),
  .line > input[type='color'] {
    flex: 0 0 5.5em;
  }
  .line > input[type='color'] {
    flex-basis: 2.75em;
    height: var(--height);
    padding: 0.2em;
  }
  .line > input[type='datetime-local'] {
    max-width: 19em;
  }
  input[type='range'] {
    min-width: 0;
    height: 24px;
  }
  input[type='range'].unset {
    accent-color: var(--border);
  }
  .control :is(input[type='checkbox'], input[type='radio']) {
    flex: none;
    width: 1.125em;
    height: 1.125em;
    margin-top: 0.2em;
  }
  .check > .line,
  .option {
    display: flex;
    align-items: start;
    gap: 0.5em;
    min-height: 24px;
  }
  .check .label,
  .option > span {
    margin: 0;
    padding-top: 0.1em;
    font-size: 0.9375em;
    font-weight: inherit;
  }
  .check > :is(.description, .error) {
    margin-block-start: 0;
    margin-inline-start: 1.85em;
  }
  .options {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3em 1.4em;
  }
  .description,
  .note,
  .error {
    margin-top: 0.3em;
    font-size: 0.875em;
    font-weight: 400;
    line-height: 1.35;
  }
  .description {
    color: var(--muted);
  }
  .description :is(p, ul, ol) {
    margin-block: 0.3em;
  }
  .note {
    margin-block: 0 0.5em;
    padding: 0.5em 0.7em;
    border-radius: var(--radius);
    background: var(--surface);
  }
  .error {
    display: flex;
    gap: 0.35em;
    color: var(--danger);
    font-weight: 500;
  }
  .error .icon {
    margin-top: 0.17em;
  }
  .actions {
    display: inline-flex;
    flex: none;
  }
  .key-input {
    max-width: 26em;
    margin-block: 0.6em;
  }
  .source {
    font-family: ui-monospace, monospace;
    font-size: 0.9em;
  }
  .preview {
    margin-top: 0.5em;
    padding: 0.6em 0.8em;
    border-radius: var(--radius);
    background: var(--surface);
  }
  .preview > :first-child {
    margin-top: 0;
  }
  .preview > :last-child {
    margin-bottom: 0;
  }
  .preview pre {
    white-space: pre-wrap;
  }
  .control:has(> .matches) {
    position: relative;
  }
  .matches {
    position: absolute;
    z-index: 3;
    inset-inline: 0;
    max-height: 17em;
    margin: 3px 0 0;
    padding: 0.25em;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--input);
    box-shadow: 0 6px 18px #0003;
    list-style: none;
  }
  td .matches {
    position: static;
  }
  .matches li {
    padding: 0.3em 0.5em;
    border-radius: 4px;
    cursor: pointer;
  }
  .matches li:is(:hover, [aria-selected]):not(.remark) {
    background: color-mix(in srgb, var(--accent) 14%, transparent);
  }
  .matches li[aria-selected] {
    outline: 1px solid var(--accent);
  }
  .matches .remark {
    color: var(--muted);
    font-size: 0.875em;
    cursor: default;
  }
`;
