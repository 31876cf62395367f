import type { SchemaType, Union } from './node.js';

/** The index of no branch. */
export const UNANSWERED = -1;

/** What a person has settled at one path, which the value alone would not tell. */
export interface Picks {
  /** The index of a branch of each union. */
  readonly branches?: ReadonlyMap<Union, number>;
  /** One of several types. */
  readonly type?: SchemaType | undefined;
  /** The person picked a branch from its list, and did not merely type in it. */
  readonly isPicked?: boolean;
  /** The branches are only shown, so that a field in them can take the focus. Nobody has picked them. */
  readonly isOnlyShown?: boolean;
  /** The person has worked on a field that decides branches or conditions. If it is empty, they meant it to be. */
  readonly isAsked?: boolean | undefined;
}

export function withBranch(picks: Picks | undefined, union: Union, index: number): Picks {
  return { ...picks, branches: new Map(picks?.branches).set(union, index) };
}
