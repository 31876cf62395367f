import { css } from 'lit';

export const typedRowsStyles = css`
  .typed-rows > .heading {
    min-height: 0;
  }
  .typed-rows > .heading .title {
    font-size: 0.9375em;
    font-weight: var(--schema-form-label-weight, 500);
  }
  .typed-rows > .heading .icon-button {
    margin-block: -0.35em;
  }
  .section.typed-rows > .body,
  .section.typed-rows > .body.empty {
    margin-top: 0.2em;
  }
  .typed-rows .about-rows {
    margin-block: 0 0.3em;
  }
  .row > .bare > .typed-rows > .heading > .title {
    display: none;
  }
  :is(.row, tr) > .bare > .section.typed-rows > .body {
    margin-top: -0.2em;
  }
  /* A cell has its heading elsewhere, so the button that clears it follows the inputs. */
  @media (min-width: 36.01em) {
    td.bare > .typed-rows {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
    }
    td.bare > .typed-rows > .heading {
      order: 1;
    }
    td.bare > .typed-rows > .body {
      flex: 1;
      min-width: 0;
    }
    td.bare > .typed-rows > .error {
      order: 2;
      flex-basis: 100%;
    }
  }
  .row:not(.card) > .field:has(> .typed-rows) {
    max-width: none;
  }
`;
