import { css } from 'lit';

export const outputStyles = css`
  .file {
    margin-bottom: 1em;
    border: 1px solid var(--rule);
    border-radius: calc(var(--radius) * 1.4);
  }
  .head {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.4em;
    padding: 0.4em 0.4em 0.4em 0.8em;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em;
  }
  .name {
    margin-inline-end: auto;
    font-weight: 600;
  }
  pre {
    max-height: var(--schema-form-code-height, 70vh);
    margin: 0;
    padding: 0.8em 1em;
    overflow: auto;
    border-top: 1px solid var(--rule);
    border-radius: 0 0 calc(var(--radius) * 1.4) calc(var(--radius) * 1.4);
    background: var(--surface);
    font:
      0.8125em/1.5 ui-monospace,
      monospace;
  }
`;
