import { css } from 'lit';

export const tableFileStyles = css`
  .table-files {
    display: inline-flex;
    flex-wrap: wrap;
    max-width: 100%;
    margin-inline-start: 0.3em;
    vertical-align: bottom;
  }
  .table-files .button {
    min-height: 2.41em;
    padding-inline: 0.55em;
    border-color: transparent;
    color: var(--muted);
    font-size: 0.875em;
    font-weight: 400;
  }
  .table-files-note {
    margin-top: 0.4em;
    color: var(--muted);
    font-size: 0.875em;
  }
  .table-files-note[role='alert'] {
    color: var(--danger);
  }
  .list.dragged-over:has(> .body > .table-files) {
    border-radius: var(--radius);
    outline: 2px dashed var(--accent);
    outline-offset: 2px;
  }
  @media print {
    .table-files,
    .table-files-note {
      display: none;
    }
  }
`;
