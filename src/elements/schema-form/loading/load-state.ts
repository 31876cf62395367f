import type { SessionInputs } from '../../../session/inputs.js';
import type { OptionalParts } from './optional-parts.js';

export interface Loading {
  status: 'loading';
  /** Whether it waits for a request, and so long enough to be seen. */
  isSlow: boolean;
}

export interface Failed {
  status: 'failed';
  /** The message that says what could not be used. */
  heading: 'schemaFailed' | 'valueFailed';
  error: Error;
}

export interface Ready {
  status: 'ready';
  inputs: SessionInputs;
  parts: OptionalParts;
}

/** Where the loading of the schema, the record, the language and the optional parts stands, all taken together. */
export type LoadState = Loading | Failed | Ready;
