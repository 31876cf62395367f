import { css } from 'lit';

export const infoStyles = css`
  .info-note {
    padding: 0.6em 0.85em;
    border-inline-start: 3px solid var(--border);
    border-radius: var(--radius);
    border-start-start-radius: 0;
    border-end-start-radius: 0;
    background: var(--surface);
    overflow-wrap: anywhere;
  }
  .info-note .label {
    margin: 0;
    font-weight: 600;
  }
  .info-note .description {
    flex: 1 1 auto;
    color: inherit;
  }
  .info-note.untitled .label,
  .info-note .description:empty {
    display: none;
  }
  .info-note.untitled .description,
  .bare > .info-note .description {
    margin: 0;
  }
  .bare > .info-note {
    padding: 0;
    border: 0;
    background: none;
  }
`;
