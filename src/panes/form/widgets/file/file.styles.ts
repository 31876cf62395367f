import { css } from 'lit';
import { fileCardStyles } from '../../../files/file-card.styles.js';

const chooserStyles = css`
  .file-zone {
    display: grid;
    flex: 1 1 6em;
    gap: 0.5em;
    min-width: 0;
    padding: 0.5em;
    border: 1px dashed var(--border);
    border-radius: var(--radius);
  }
  :is(.control, .body) > .file-zone {
    margin-top: 0.4em;
  }
  .file-zone.read-only {
    border: 1px solid var(--rule);
    background: var(--surface);
  }
  .file-zone:empty {
    display: none;
  }
  .file-zone:has(input[aria-invalid]) {
    border-color: var(--danger);
  }
  .file-zone.dragged-over,
  .dragged-over .file-zone {
    outline: 2px solid var(--accent);
    background: color-mix(in srgb, var(--accent) 10%, transparent);
  }
  .file-zone .error {
    margin: 0;
  }
  .file-prompt,
  .file-progress {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.2em 0.6em;
  }
  .file-hint {
    color: var(--muted);
    font-size: 0.875em;
  }
  .file-drop-hint {
    flex-grow: 1;
  }
  .file-button {
    position: relative;
    display: inline-flex;
    align-items: center;
    gap: 0.4em;
    border-radius: var(--radius);
  }
  /* The real input lies unseen over what looks like a button, and takes its clicks and its focus. */
  .file-button input {
    position: absolute;
    inset: 0;
    height: 100%;
    min-height: 0;
    font-size: 0;
    cursor: pointer;
  }
  .file-button input,
  .file-button input:disabled {
    opacity: 0;
  }
  .file-button:has(:enabled:hover) {
    background: color-mix(in srgb, var(--accent) 10%, transparent);
  }
  .file-button:has(:focus-visible) {
    outline: var(--schema-form-focus-ring, 2px solid var(--accent));
    outline-offset: 1px;
  }
  .file-button:has(:disabled) {
    opacity: 0.35;
  }
  .file-progress > span {
    flex: 1 0 100%;
    font-size: 0.875em;
  }
  .file-progress progress {
    flex: 1 1 4em;
    min-width: 0;
  }
  /* A row or a cell has little room, and the same words in each would be noise. */
  .bare .file-drop-hint,
  .bare .file-zone:has(.file) .file-hint {
    display: none;
  }
  .bare .file-zone {
    padding: 0.25em 0.4em;
  }
  .bare .file canvas {
    width: 2.25em;
    height: 2.25em;
  }
  @media print {
    .file-prompt,
    .file-progress {
      display: none;
    }
  }
`;

export const fileStyles = [fileCardStyles, chooserStyles];
