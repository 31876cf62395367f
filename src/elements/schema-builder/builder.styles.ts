import { css } from 'lit';

export const builderStyles = css`
  .toolbar {
    margin-bottom: 0.8em;
  }
  .toolbar .steps {
    margin-inline-end: auto;
  }
  .verdict {
    min-height: 2.25em;
  }
  .preview {
    position: sticky;
    top: var(--schema-form-sticky-top, 0.5em);
    max-height: calc(100vh - var(--schema-form-sticky-top, 0.5em) - 0.5em);
    overflow: auto;
  }
  .fields ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .card {
    margin-bottom: 0.35em;
    border: 1px solid var(--rule);
    border-radius: var(--radius);
  }
  .card.open {
    border-color: var(--accent);
  }
  .row {
    display: flex;
    align-items: center;
    padding-inline: 0.25em;
    border-radius: var(--radius);
  }
  .row:hover,
  .open > .row {
    background: var(--surface);
  }
  .name {
    flex: 1;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 0 0.8em;
    min-width: 0;
    min-height: 2.4em;
    padding: 0.25em 0.4em;
    font-weight: 500;
  }
  .whole bdi {
    font-size: 1.125em;
    font-weight: 600;
  }
  .kind,
  .hint {
    color: var(--muted);
    font-size: 0.875em;
    font-weight: 400;
  }
  .handle {
    cursor: grab;
    touch-action: none;
  }
  .fold:dir(rtl) .icon {
    rotate: 180deg;
  }
  .fold[aria-expanded='true'] .icon {
    rotate: 90deg;
  }
  .members.inner {
    margin-inline-start: 0.9em;
    padding-inline-start: 0.8em;
    border-inline-start: 2px solid var(--rule);
  }
  .adder {
    margin-bottom: 0.6em;
    padding-top: 0.25em;
  }
  .inner > .adder .button {
    border-color: transparent;
  }
  [data-drop='before'] {
    box-shadow: 0 -3px 0 var(--accent);
  }
  [data-drop='after'] {
    box-shadow: 0 3px 0 var(--accent);
  }
  .finding {
    margin: 0;
    padding: 0.15em 0.8em 0.4em;
    font-size: 0.875em;
  }
  .finding.error strong {
    color: var(--danger);
  }
  .finding.warning strong,
  .impact > .icon {
    color: var(--warning);
  }
  .more {
    min-height: 24px;
    margin: 0 0.8em 0.4em;
    color: var(--accent);
    font-size: 0.875em;
  }
  .settings {
    --schema-form-column-width: 11em;
    --schema-form-gap: 0.75em;
    padding: 0.6em min(1em, 3vw) 0.8em;
  }
  .buttons,
  .move-to > div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.4em;
    margin-top: 0.6em;
  }
  .buttons {
    padding-top: 0.6em;
    border-top: 1px solid var(--rule);
  }
  .buttons [aria-disabled='true'] {
    opacity: 0.35;
  }
  .move-to[open] {
    flex-basis: 100%;
  }
  .move-to summary {
    width: fit-content;
    align-content: center;
    border-radius: var(--radius);
    cursor: pointer;
  }
  .notice > div {
    flex: 1;
  }
  .notice ul {
    max-height: 25vh;
    margin: 0.3em 0;
    padding-inline-start: 1.2em;
    overflow: auto;
  }
  /* It stays in sight below a long list, and its coming moves no field. */
  .impacts {
    position: sticky;
    bottom: 0;
    max-height: 30vh;
    overflow: auto;
    font-size: 0.9375em;
  }
  .impact {
    border-color: var(--warning);
  }
  @media (forced-colors: active) {
    .card.open {
      border-width: 3px;
    }
    [data-drop] {
      outline: 2px dashed;
    }
  }
`;
