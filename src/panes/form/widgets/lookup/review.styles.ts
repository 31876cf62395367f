import { css } from 'lit';

export const reviewStyles = css`
  .lookup-review {
    width: min(40em, 100vw - 1.5em);
    max-width: none;
    max-height: calc(100dvh - 1.5em);
    padding: 1.1em 0 0;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--input);
    box-shadow: 0 12px 36px #0004;
    color: inherit;
  }
  .lookup-review[open] {
    display: flex;
    flex-direction: column;
  }
  .lookup-review::backdrop {
    background: #0006;
  }
  .lookup-review > * {
    margin: 0;
    padding-inline: 1.25rem;
  }
  .lookup-review h2 {
    font-size: 1.125em;
  }
  .lookup-review .source {
    margin-block: 0.2em 0.8em;
    color: var(--muted);
  }
  .lookup-review ul {
    overflow: auto;
    border-block: 1px solid var(--rule);
    list-style: none;
  }
  .lookup-review li {
    padding-block: 0.6em;
  }
  .lookup-review li + li {
    border-top: 1px solid var(--rule);
  }
  .lookup-review label {
    display: flex;
    align-items: center;
    gap: 0.5em;
    min-height: 24px;
    font-weight: 600;
  }
  .lookup-review input {
    flex: none;
    width: 1.125em;
    height: 1.125em;
  }
  .lookup-review .values {
    margin-inline-start: 1.625em;
  }
  .lookup-review :is(.value, .source) {
    display: -webkit-box;
    flex: none;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 4;
  }
  .lookup-review .former {
    display: flex;
    gap: 0.4em;
    margin-top: 0.2em;
    color: var(--muted);
    font-size: 0.875em;
  }
  .lookup-review .former > span {
    flex: none;
    color: var(--warning);
    font-weight: 500;
  }
  .lookup-review .buttons {
    display: flex;
    gap: 0.6em;
    padding-block: 0.8em;
  }
`;
