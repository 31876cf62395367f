import { css } from 'lit';

export const fieldSearchStyles = css`
  .finder.field-search {
    position: static;
    display: block;
    margin-block: var(--gap);
    padding: 0.6em;
    border-radius: var(--radius);
    background: var(--surface);
    font-size: 1em;
  }
  .field-search-line {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5em 0.8em;
  }
  .finder.field-search input {
    flex: 1 1 20em;
  }
  .field-count,
  .field-status,
  .field-about {
    color: var(--muted);
    font-size: 0.875em;
  }
  .field-count {
    unicode-bidi: plaintext;
  }
  .field-count:empty {
    display: none;
  }
  .field-status:not(:empty) {
    padding: 0.5em 0.5em 0;
  }
  .field-matches {
    max-height: 20em;
    margin: 0.5em 0 0;
    padding: 0.25em;
    overflow: auto;
    border: 1px solid var(--rule);
    border-radius: var(--radius);
    background: var(--input);
    list-style: none;
  }
  .field-matches li {
    padding: 0.35em 0.5em;
    border-radius: 4px;
    cursor: pointer;
  }
  .field-matches li:is(:hover, [aria-selected]) {
    background: color-mix(in srgb, var(--accent) 10%, transparent);
  }
  .field-matches li[aria-selected] {
    outline: 1px solid var(--accent);
  }
  .field-matches bdi {
    font-weight: 500;
  }
  .field-trail {
    color: var(--muted);
  }
  .field-about {
    overflow: hidden;
    white-space: nowrap;
    text-overflow: ellipsis;
  }
`;
