/** One thing that a service has found. Further members can fill other fields. */
export interface Hit {
  id: string;
  label: string;
  /** What tells it from its namesakes: a place, an institution or a definition. */
  detail?: string;
  [member: string]: unknown;
}

/** A service that a field searches as the person types. `signal` is aborted once the reply is of no use. */
export interface Lookup {
  search(text: string, context: { signal: AbortSignal; language: string }): Promise<Hit[]>;
}
