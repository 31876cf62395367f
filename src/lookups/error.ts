export type LookupErrorKind =
  /** No connection, or the browser refused the request or its reply. */
  | 'offline'
  | 'timeout'
  /** 404 or 410. */
  | 'notFound'
  /** 429, or the wait that it asked for is not over. */
  | 'tooMany'
  /** Any other status, or a page's own service threw. */
  | 'server'
  /** Not JSON, not in the service's shape, or too large. */
  | 'malformed'
  /** The hint names a service that is neither built in nor among the page's. */
  | 'unknownService';

/** Why a search failed. The message is in English, for the page's author. A form words it by `kind`. */
export class LookupError extends Error {
  override readonly name = 'LookupError';
  /** The HTTP status, if that was the failure. */
  readonly status: number | undefined;

  constructor(
    readonly kind: LookupErrorKind,
    message: string,
    options?: ErrorOptions & { status?: number },
  ) {
    super(message, options);
    this.status = options?.status;
  }
}

export function isNotFound(thrown: unknown): boolean {
  return thrown instanceof LookupError && thrown.kind === 'notFound';
}
