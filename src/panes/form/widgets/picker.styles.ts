import { css } from 'lit';

export const pickerStyles = css`
  .line > input.zone {
    flex: 0 0 5.5em;
  }
  .line > input[type='datetime-local'] {
    max-width: 19em;
  }
`;
