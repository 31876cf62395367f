import type { RecordField } from '../../record/field.js';
import type { RecordState } from '../../record/state.js';
import { equal, isContainer, type JsonObject } from '../../source/json.js';
import { describesWork, type FillHint } from './operations.js';
import { pairingOf } from './pairings.js';
import { targetsOf, type Target } from './targets.js';
import { hasEntries } from './write-values.js';

/** Whether the person is first shown what a hit would change: for a work, and where it would replace a list of theirs. */
export function needsReview(state: RecordState, field: RecordField, hint: FillHint, hit: JsonObject): boolean {
  const targets = targetsOf(field, hint.fill ?? {}, hit);
  if (describesWork(hint)) return targets.some(({ member }) => member !== 'id');
  const { filled } = pairingOf(state, field);
  const replacesList = ({ key, field: target, value }: Target): boolean =>
    isContainer(value) &&
    !equal(value, target.value) &&
    hasEntries(state, target) &&
    !filled.some((paired) => paired.key === key);
  return targets.some(replacesList);
}
