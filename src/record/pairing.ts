import type { Json } from '../source/json.js';

/** The value of a field that a lookup's `fill` names. */
export interface PairedValue {
  /** As `fill` names it: relative to the lookup's field, so it holds when rows move. */
  key: string;
  value: Json;
  /** Whether it stays when the lookup's field is changed, as what a person has reviewed does. */
  stays?: boolean;
}

/** Which values belong with the text of a field that has a lookup. */
export interface Pairing {
  /** The text that they belong with. */
  name: Json | undefined;
  /** The text as it was last typed or picked. The pairing is void if the field holds another. */
  current: Json | undefined;
  /** What came with the pick. */
  filled: readonly PairedValue[];
  /** What came with the pick, and was taken out when the text changed. */
  removed: readonly PairedValue[];
  /** What was there with the former text, but is not known to have come from a pick. */
  doubted: readonly PairedValue[];
}
