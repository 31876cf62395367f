import { css } from 'lit';

export const checkboxSetStyles = css`
  .line > .options.choice-chips {
    flex: 0 1 auto;
    gap: 0.4em;
  }
  .choice-chips .option {
    padding: 0.25em 0.8em 0.3em 0.6em;
    border: 1px solid var(--rule);
    border-radius: 1em;
  }
  .choice-chips .option:has(:checked) {
    border-color: var(--accent);
    background: color-mix(in srgb, var(--accent) 8%, transparent);
  }
`;
