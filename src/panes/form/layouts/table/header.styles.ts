import { css } from 'lit';

export const tableHeaderStyles = css`
  .fill-bar:not([hidden]) {
    display: flex;
    align-items: center;
    gap: 0.6em;
    padding: 0.3em 0.4em;
    font-size: 0.8125em;
  }
  .fill-bar .button {
    flex: none;
    min-height: 24px;
    margin: 0;
    padding-block: 0.1em;
  }
  .key-hint {
    flex: 1;
    width: 0;
    overflow: hidden;
    color: var(--muted);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .table-frame:not(:focus-within) .key-hint {
    visibility: hidden;
  }
  @media print {
    .table-bar {
      display: none;
    }
  }
  @media screen and (min-width: 36.001em) {
    .table-frame {
      --bar-top: calc(var(--schema-form-sticky-top, 0px) + var(--finder-height, 0px));
      --head-top: calc(var(--bar-top) + var(--bar-height, 0px));
    }
    .table-bar,
    .table-frame thead {
      background: var(--surface);
    }
    .table-frame:has(> .scroller > .plain) {
      max-width: 44em;
    }
    .table-frame.fits > .scroller {
      overflow-x: visible;
    }
    /* A table in another's cell scrolls under that one's header. */
    .table-bar:not(.scroller *) {
      position: sticky;
      z-index: 1;
      top: var(--bar-top);
    }
    .table-frame:not(.tall-head, .scroller *) > .scroller > table > thead {
      position: relative;
      z-index: 1;
      translate: 0 var(--shift, 0px);
    }
    .table-frame.fits:not(.tall-head, .scroller *) > .scroller > table > thead {
      position: sticky;
      top: var(--head-top);
    }
    .table-frame .scroller tbody :is(input, select, textarea, button, a, [tabindex], [contenteditable]) {
      scroll-margin-block: calc(var(--head-top) + var(--head-height, 0px) + 0.5em) 0.5em;
    }
  }
`;
