import { css } from 'lit';

export const signatureStyles = css`
  /* The ink is dark in the stored image, so the paper is white in every colour scheme. */
  .paper {
    position: relative;
    max-width: 36em;
    height: var(--paper-height);
    max-height: 70vh;
    margin-bottom: 0.4em;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: #fff;
    color: #59636f;
    forced-color-adjust: none;
    overflow: hidden;
  }
  .paper > canvas {
    position: absolute;
    width: 100%;
    height: 100%;
  }
  .paper.signable > canvas {
    cursor: crosshair;
  }
  :disabled .paper > canvas {
    pointer-events: none;
  }
  .paper-note {
    position: absolute;
    inset: auto 1em 0.5em;
    padding-top: 0.2em;
    border-top: 1px dashed #aab2bd;
    font-size: 0.8125em;
    pointer-events: none;
  }
  .signature:has([aria-invalid]) .paper {
    border-color: var(--danger);
  }
  .signature > .line {
    max-width: 36em;
  }
  .signature.locked > .line > input {
    position: absolute;
    width: 1px;
    min-height: 0;
    height: 1px;
    padding: 0;
    clip-path: inset(50%);
  }
  .signature.locked:has(input:focus-visible) .paper {
    outline: var(--schema-form-focus-ring, 2px solid var(--accent));
    outline-offset: 1px;
  }
  @media print {
    .signature > .line {
      display: none !important;
    }
  }
`;
