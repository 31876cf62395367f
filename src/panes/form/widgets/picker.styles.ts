import { css } from 'lit';

export const pickerStyles = css`
  .line > input.zone {
    flex: 0 0 5.5em;
  }
  input.no-date:not(:focus)::-webkit-datetime-edit {
    opacity: 0;
  }
  .unfinished {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em;
    margin-top: 0.4em;
  }
  .line > input[type='datetime-local'] {
    max-width: 19em;
  }
`;
