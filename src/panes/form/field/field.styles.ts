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
  /* They must not make one label higher than the next. */
  sub,
  sup {
    line-height: 0;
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
  /* A number reads from left to right, and still starts where its label does. */
  .line:dir(rtl) > [dir='ltr'] {
    text-align: right;
  }
  .line > input.narrow {
    max-width: 10em;
  }
  .awaited::placeholder {
    font-size: 0.8125em;
  }
  .unit {
    flex: none;
    max-width: 40%;
    color: var(--muted);
  }
  textarea.secret {
    -webkit-text-security: disc;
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
  .description,
  .info-text,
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
  .info-text {
    margin-block: 0 0.5em;
    padding: 0.5em 0.7em;
    border-radius: var(--radius);
    background: var(--surface);
  }
  .note,
  .error {
    display: flex;
    gap: 0.35em;
  }
  /* A text that runs against the page, such as English for want of a translation, keeps its full stop at its end. */
  .description:dir(rtl),
  :is(.note, .error):dir(rtl) > span {
    unicode-bidi: plaintext;
    text-align: right;
  }
  .note {
    color: var(--muted);
  }
  .error {
    color: var(--danger);
    font-weight: 500;
  }
  :is(.note, .error) .icon {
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
  .bare > .control > .label,
  .bare > .control > .caption > .label,
  .bare > .check .label,
  td > .section > .heading > .title {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  @media print {
    .finder,
    .actions,
    .body > .button,
    .key-input {
      display: none !important;
    }
  }
`;
