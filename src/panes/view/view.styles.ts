import { css } from 'lit';

export const viewStyles = css`
  .view :is(h2, h3, h4, h5, h6) {
    margin: 1.1em 0 0.4em;
    font-size: 1em;
    font-weight: 600;
    break-after: avoid;
  }
  .view h2 {
    margin-top: 0;
    font-size: 1.4em;
  }
  .view h3 {
    font-size: 1.125em;
  }
  .view section:not(section *, .view > section:first-child, .view > div:first-child > :first-child) {
    margin-top: 1.1em;
    padding-top: 0.9em;
    border-top: 1px solid var(--rule);
  }
  .view section:not(section *) > :first-child {
    margin-top: 0;
  }
  .view :is(section, dl, dd) {
    scroll-margin-top: calc(var(--top-of-fields, 0px) + 0.5em);
  }
  .view .lead {
    font-size: 1.25em;
    font-weight: 600;
    line-height: 1.3;
  }
  .view dl {
    margin: 0.6em 0;
  }
  .view section + dl {
    margin-top: 1.1em;
    padding-top: 0.9em;
    border-top: 1px solid var(--rule);
  }
  .view dl > div {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 1em;
    padding-block: 0.2em;
    break-inside: avoid;
  }
  .view dt {
    flex: 0 0 min(14em - var(--indent, 0em), 38%);
    color: var(--muted);
  }
  .view dd {
    flex: 1 1 10em;
    min-width: 0;
    margin: 0;
  }
  .view dd:has(.long, .numbers, a) {
    flex-basis: 23em;
  }
  .view dd:has(> .text.prose) {
    flex-basis: 100%;
  }
  .view .text {
    white-space: pre-wrap;
  }
  .view ul {
    margin: 0;
    padding-inline-start: 1.1em;
  }
  .view ul:has(> li:only-child),
  .view ul:has(> li > :is(.numbers, .in-line)) {
    padding-inline-start: 0;
    list-style: none;
  }
  .view li + li:has(> ul) {
    margin-top: 0.5em;
  }
  .view li > .numbers {
    padding-inline-start: 1em;
    text-indent: -1em;
  }
  .view ul.keywords {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3em 0.4em;
    padding: 0;
    list-style: none;
  }
  .view .keywords > li {
    padding-inline: 0.7em;
    border: 1px solid var(--rule);
    border-radius: 1em;
    background: var(--surface);
  }
  .view dl.in-line {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1.2em;
    margin: 0;
  }
  .view li + li > .in-line {
    margin-top: 0.3em;
  }
  .view dl.in-line > div {
    column-gap: 0.45em;
    padding: 0;
  }
  .view dl.in-line > div > :is(dt, dd) {
    flex: 0 1 auto;
  }
  .view .in-line dt {
    font-size: 0.875em;
  }
  .view summary {
    display: flex;
    align-items: baseline;
    gap: 0.6em;
    padding-block: 0.25em;
    border-radius: var(--radius);
    list-style: none;
    cursor: pointer;
  }
  .view summary::-webkit-details-marker {
    display: none;
  }
  .view summary:hover {
    background: var(--surface);
  }
  .view summary > :is(h2, h3, h4, h5, h6) {
    margin: 0;
  }
  .view summary > .icon {
    flex: none;
    margin-inline: -0.2em -0.4em;
    color: var(--muted);
    translate: 0 0.15em;
  }
  .view summary:dir(rtl) > .icon {
    rotate: 180deg;
  }
  .view [open] > summary > .icon {
    rotate: 90deg;
  }
  .view .gist {
    flex: 1;
    /* With no width of its own, a long one cannot widen the page. */
    width: 0;
    overflow: hidden;
    color: var(--muted);
    font-size: 0.875em;
    text-align: match-parent;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .view [open] > summary > .gist {
    display: none;
  }
  .view .technical dl,
  .view .technical h3 {
    color: var(--muted);
    font-size: 0.875em;
  }
  .view .technical dt {
    flex-basis: 40%;
  }
  .view .remark + .remark::before {
    content: '· ';
  }
  .view .annotated .text {
    display: inline;
  }
  .view .annotated:has(.remark) > :first-child {
    margin-inline-end: 0.4em;
  }
  .view .remark {
    color: var(--muted);
    font-size: 0.875em;
  }
  .view .item {
    margin-block: 0.6em;
  }
  .view section .item > :first-child {
    margin-block: 0 0.2em;
  }
  .view .item + .item:where(:not(:has(> details))) {
    margin-top: 1em;
  }
  .view .item dl:first-child {
    margin-block: 0;
  }
  .view section section + dl {
    margin-top: 0.6em;
    padding-top: 0;
    border-top: 0;
  }
  /* Titles give up the room that is indented, so that the values stay in one column. */
  .view section section {
    --indent: 1em;
    padding-inline-start: calc(1em - 2px);
    border-inline-start: 2px solid var(--rule);
  }
  .view section section section {
    --indent: 2em;
  }
  .view section section section section {
    --indent: 3em;
  }
  .view section section:has(> details) {
    padding-inline-start: 0;
    border-inline-start: 0;
  }
  .view section.item:has(> details) {
    margin-block: 0;
  }
  .view section section:not(:has(> details)) + section:not(.item):has(> details) {
    margin-top: 0.8em;
  }
  .view section section > details > div {
    margin-block: 0 0.8em;
    margin-inline-start: 0.25em;
    padding-inline-start: calc(0.75em - 2px);
    border-inline-start: 2px solid var(--rule);
  }
  .view .wide {
    overflow-x: auto;
  }
  .view table {
    border-collapse: collapse;
    overflow-wrap: break-word;
    font-variant-numeric: tabular-nums;
  }
  .view :is(th, td) {
    padding-block: 0.3em;
    padding-inline: 0 1.6em;
    border-bottom: 1px solid var(--rule);
    text-align: start;
    vertical-align: top;
  }
  .view th {
    color: var(--muted);
    font-weight: 500;
  }
  @media (max-width: 30em) {
    .view :is(dt, .technical dt) {
      flex-basis: 100%;
      font-size: 0.875em;
    }
  }
  @media print {
    .view details::details-content {
      content-visibility: visible;
    }
    .view summary > :is(.icon, .gist) {
      display: none;
    }
    .view .term::after {
      content: ' (' attr(href) ')';
      font-size: 0.875em;
    }
    .view .wide {
      overflow: visible;
    }
  }
`;
