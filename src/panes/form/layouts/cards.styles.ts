import { css } from 'lit';

export const cardsStyles = css`
  .row:not(.card) > .field {
    max-width: 36em;
  }
  .tuple {
    display: flex;
    flex-wrap: wrap;
    column-gap: var(--gap);
  }
  .tuple > * {
    flex: 1 1 100%;
  }
  .tuple > .row:not(.card):has(> .actions:empty) {
    flex-basis: 9em;
  }
`;
