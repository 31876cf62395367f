import { css } from 'lit';

export const outlineStyles = css`
  .outline {
    position: sticky;
    top: var(--schema-form-sticky-top, 0);
  }
  .outline ol {
    margin: 0;
    padding: 0;
    overflow-y: auto;
    list-style: none;
    scrollbar-width: thin;
  }
  .outline a {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    justify-content: space-between;
    gap: 0 0.8em;
    padding: 0.35em 0.75em;
    border-inline-start: 2px solid var(--rule);
    color: inherit;
    font-size: 0.9375em;
    line-height: 1.3;
    text-decoration: none;
    outline-offset: -2px;
  }
  .outline a:hover {
    background: var(--surface);
  }
  .outline a[aria-current] {
    border-color: var(--accent);
    background: color-mix(in srgb, var(--accent) 7%, transparent);
    color: var(--accent);
  }
  .outline :is(.to-fill, .to-fix, .error-count) {
    font-size: 0.875em;
  }
  .outline :is(.to-fill, .to-fix) {
    unicode-bidi: plaintext;
  }
  .to-fill {
    color: var(--muted);
  }
  .to-fix {
    color: var(--danger);
  }
  .to-fix .icon {
    margin-inline: 0.3em;
    vertical-align: -0.15em;
  }
  .outline-name {
    font-weight: 600;
  }

  .outline.side {
    float: inline-start;
    display: flex;
    flex-direction: column;
    width: 12.5em;
    max-height: calc(100vh - var(--schema-form-sticky-top, 0px));
    margin-inline-start: -14.5em;
    padding-block: 0.4em 1em;
  }
  /* Its height is fixed, so that no entry moves when a count comes or goes. */
  .side .outline-head {
    display: grid;
    flex: none;
    grid-template-rows: auto minmax(max(24px, 1.5em), auto);
    place-items: center start;
    margin-bottom: 0.5em;
  }

  .outline.menu {
    z-index: 3;
    margin-bottom: 1em;
  }
  .menu .outline-head {
    display: flex;
    align-items: center;
    gap: 0.6em;
    height: 2.75em;
    padding-inline-end: 0.75em;
    border: 1px solid var(--rule);
    border-radius: var(--radius);
    background: var(--surface);
    white-space: nowrap;
  }
  .menu .outline-name {
    flex: 1;
    align-self: stretch;
    min-width: 0;
    padding-inline-start: 0.6em;
    overflow: hidden;
  }
  .menu .outline-name .icon {
    rotate: 90deg;
  }
  .menu [aria-expanded='true'] .icon {
    rotate: -90deg;
  }
  .outline-current {
    overflow: hidden;
    color: var(--muted);
    font-weight: 400;
    text-overflow: ellipsis;
  }
  .outline.menu ol {
    position: absolute;
    inset-inline: 0;
    max-height: 65vh;
    margin-top: 0.25em;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--input);
    box-shadow: 0 0.4em 1.2em rgb(0 0 0 / 0.18);
    overscroll-behavior: contain;
  }
  .outline.menu a {
    padding-block: 0.8em;
  }
  .outline.menu a:not([aria-current]) {
    border-color: transparent;
  }

  @media screen {
    .frame:has(> .outline.side) {
      /* Narrower columns make up for the room that the outline takes. */
      --column-beside-outline: var(--schema-form-column-width, 15em);
      --top-of-fields: var(--schema-form-sticky-top, 0px);
      display: flow-root;
      padding-inline-start: 14.5em;
    }
    .outline.side ~ * {
      --schema-form-column-width: var(--column-beside-outline);
    }
    .frame:has(> .outline.menu) {
      --top-of-fields: calc(var(--schema-form-sticky-top, 0px) + 2.75em);
    }
    .outline.menu ~ * {
      --schema-form-sticky-top: var(--top-of-fields);
    }
    .outline ~ * :is(.field, .panel) {
      scroll-margin-top: calc(var(--top-of-fields) + 0.5em);
    }
    /* What takes the focus must not end up under the menu. */
    .outline.menu ~ * :is(input, select, textarea, button, a) {
      scroll-margin-top: calc(var(--top-of-fields) + 2em);
    }
  }
  @media (forced-colors: active) {
    .outline a[aria-current] {
      border-inline-start: 5px solid Highlight;
    }
  }
  @media print {
    .outline:is(.side, .menu) {
      display: none;
    }
  }
`;
