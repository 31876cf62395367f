import type { Position } from '../../source/lines.js';

/** An XML, GraphQL or TOML file that cannot be read. */
export class InputSyntaxError extends Error {
  constructor(
    message: string,
    readonly position?: Position,
  ) {
    super(message.replace(/\.?$/, '.'));
  }
}
