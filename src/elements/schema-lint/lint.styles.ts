import { css } from 'lit';

export const lintStyles = css`
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  .drop,
  .verdict {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5em 0.8em;
    margin-bottom: 0.8em;
  }
  .drop {
    padding: 0.9em 1em;
    border: 1.5px dashed var(--border);
    border-radius: calc(var(--radius) * 1.4);
    color: var(--muted);
  }
  .drop.over {
    border-color: var(--accent);
    background: color-mix(in srgb, var(--accent) 8%, transparent);
  }
  .verdict [role='status'] {
    display: flex;
    align-items: center;
    gap: 0.4em;
    margin-inline-end: auto;
    font-weight: 600;
  }
  .refused {
    color: var(--danger);
  }
  .accepted {
    color: var(--success);
  }
  .findings {
    margin: 1em 0 0;
    padding: 0;
    list-style: none;
  }
  .findings li {
    --tone: var(--danger);
    margin-bottom: 0.6em;
    padding: 0.2em 0.8em;
    border-inline-start: 3px solid var(--tone);
  }
  .findings .warning {
    --tone: var(--warning);
  }
  .where {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 0.8em;
    font-size: 0.875em;
  }
  .where strong {
    color: var(--tone);
  }
  .where button {
    min-height: 24px;
    text-decoration: underline;
    text-underline-offset: 0.2em;
  }
  .rule,
  .no-preview {
    color: var(--muted);
  }
  .findings p {
    margin: 0 0 0.3em;
  }
  code {
    display: block;
    padding: 0.3em 0.6em;
    border-radius: var(--radius);
    background: var(--surface);
    font:
      0.8125em/1.5 ui-monospace,
      monospace;
    white-space: pre-wrap;
  }
  mark {
    background: none;
    color: inherit;
    text-decoration: underline wavy var(--tone);
    text-underline-offset: 0.25em;
  }
  .panes {
    --code-height: 24em;
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 26em), 1fr));
    align-items: start;
    gap: 1em 1.5em;
    margin-top: 0.8em;
  }
  .preview {
    padding: min(1.2em, 3vw);
    border: 1px solid var(--rule);
    border-radius: calc(var(--radius) * 1.4);
  }
`;
