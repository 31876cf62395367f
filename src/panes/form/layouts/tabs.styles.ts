import { css } from 'lit';

export const tabsStyles = css`
  .tablist {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25em;
    margin-bottom: 0.5em;
  }
  .tab[aria-selected='true'] {
    border: 1px solid var(--accent);
    padding-inline: calc(0.8em - 1px);
    background: color-mix(in srgb, var(--accent) 8%, transparent);
    color: var(--accent);
  }
  .tab.faulty::after {
    content: '!' / '';
    color: var(--danger);
    font-weight: 700;
  }
`;
