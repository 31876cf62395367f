/** A template that failed. The message starts with its file and line. */
export class RenderError extends Error {
  override name = 'RenderError';

  constructor(
    readonly file: string,
    readonly line: number,
    detail: string,
    cause?: unknown,
  ) {
    super(`${file}:${line}: ${detail}`, { cause });
  }
}
