import { css } from 'lit';

/** The classes that begin with `ProseMirror` are set by that library. */
export const richTextStyles = css`
  .rich-text {
    position: relative;
    min-height: 6.5em;
    max-height: 24em;
    padding: 0.5em 0.625em;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--input);
    overflow-wrap: anywhere;
    white-space: break-spaces;
    font-variant-ligatures: none;
  }
  /* The editor has the box. What a page gives the preview, such as a font, is inherited. */
  .rich-frame > [part='preview'] {
    display: contents;
  }
  .rich-frame [hidden] {
    display: none;
  }
  .rich-text:is([aria-readonly], [aria-disabled]) {
    border-color: var(--rule);
    background: var(--surface);
  }
  .rich-text[aria-invalid] {
    border-color: var(--danger);
    box-shadow: inset 0 0 0 0.5px var(--danger);
  }
  .rich-text[aria-placeholder]:has(> p:only-child > br:only-child)::before {
    content: attr(aria-placeholder) / '';
    position: absolute;
    color: var(--muted);
    font-style: italic;
    pointer-events: none;
  }
  .rich-text :is(p, ul, ol, blockquote, pre, h1, h2, h3, h4, h5, h6, div) {
    margin: 0 0 0.5em;
  }
  .rich-text.lines p,
  .rich-text li > :is(p:first-child, ul, ol),
  .rich-text :is(p, ul, ol, blockquote, pre, div):last-child {
    margin-bottom: 0;
  }
  .rich-text :is(h1, h2, h3, h4, h5, h6) {
    font-size: 1em;
    font-weight: 700;
    line-height: 1.25;
  }
  .rich-text h1 {
    font-size: 1.6em;
  }
  .rich-text h2 {
    font-size: 1.35em;
  }
  .rich-text h3 {
    font-size: 1.15em;
  }
  .rich-text :is(ul, ol) {
    padding-inline-start: 1.6em;
  }
  .rich-text blockquote {
    padding-inline-start: 0.8em;
    border-inline-start: 3px solid var(--border);
  }
  .rich-text :is(pre, code) {
    border-radius: calc(var(--radius) / 2);
    background: var(--surface);
    font-family: ui-monospace, monospace;
  }
  .rich-text pre {
    padding: 0.4em 0.6em;
    white-space: pre-wrap;
  }
  .rich-text a {
    color: var(--accent);
  }
  .rich-text [data-look='bold'] {
    font-weight: 700;
  }
  .rich-text [data-look='italic'] {
    font-style: italic;
  }
  .rich-text .kept {
    text-decoration: underline dotted var(--muted);
  }
  .rich-text .inert {
    color: var(--muted);
    white-space: normal;
    cursor: default;
  }
  .rich-text .inert > bdi {
    padding: 0 0.3em;
    border: 1px dashed var(--border);
    border-radius: calc(var(--radius) / 2);
    font:
      0.8125em ui-monospace,
      monospace;
  }
  .rich-text .inert table {
    width: auto;
    border-collapse: collapse;
  }
  .rich-text .inert td {
    padding: 0.15em 0.5em;
    border: 1px dashed var(--border);
  }
  .rich-text .ProseMirror-selectednode {
    outline: 2px solid var(--accent);
  }
  .rich-text.ProseMirror-hideselection {
    caret-color: transparent;
  }
  .rich-text.ProseMirror-hideselection ::selection {
    background: transparent;
  }
  .rich-text .ProseMirror-gapcursor {
    position: absolute;
    width: 1.2em;
    margin-top: -0.25em;
  }
  .rich-text:focus .ProseMirror-gapcursor {
    border-top: 1px solid;
  }
  .rich-status {
    display: block;
    unicode-bidi: plaintext;
  }
  .rich-status:empty {
    margin: 0;
  }
  @media print {
    .rich-text {
      max-height: none;
      overflow: visible;
    }
  }
`;
