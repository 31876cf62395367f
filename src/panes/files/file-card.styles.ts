import { css } from 'lit';

export const fileCardStyles = css`
  .file {
    display: flex;
    align-items: center;
    gap: 0.3em 0.6em;
    min-width: 0;
  }
  .file canvas {
    flex: none;
    width: 3.5em;
    height: 3.5em;
    border: 1px solid var(--rule);
    border-radius: var(--radius);
    background: var(--surface);
    object-fit: scale-down;
  }
  .file-about {
    display: grid;
    flex: 1;
    justify-items: start;
    min-width: 0;
  }
  .file-detail {
    color: var(--muted);
    font-size: 0.875em;
  }
  .view .file {
    display: grid;
    grid-template-columns: auto 1fr;
    align-items: start;
    justify-items: start;
  }
  .view .file canvas {
    grid-area: 2 / 1 / 3 / 3;
    width: auto;
    max-width: min(100%, 15em);
    height: auto;
    max-height: 10em;
    margin-bottom: 0.4em;
  }
  @media print {
    .file .icon-button {
      display: none;
    }
  }
`;
