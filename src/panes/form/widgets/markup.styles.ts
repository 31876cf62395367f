import { css } from 'lit';

export const markupStyles = css`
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
`;
