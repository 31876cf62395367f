import { css } from 'lit';

export const mapPanelStyles = css`
  .map-panel,
  .map-panel > .button + .map-holder {
    margin-top: 0.6em;
  }
  .view .map-panel {
    margin-bottom: 0.6em;
  }
  .view td .map-holder {
    min-width: 18em;
  }
  /* It keeps the map's room, so that the page does not jump when the map comes. */
  .map-holder.waiting {
    width: 100%;
    min-height: 15em;
    max-height: 24em;
    aspect-ratio: 2;
    border-radius: var(--radius);
    background: var(--surface);
  }
  .map-holder > .note {
    display: flex;
    gap: 0.35em;
    color: var(--muted);
    font-size: 0.875em;
  }
  @media print {
    .map-panel > .button,
    .map-holder.waiting {
      display: none;
    }
  }
`;
