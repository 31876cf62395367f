import { copyJson } from '../../source/copy.js';
import { put, type JsonObject } from '../../source/json.js';
import type { Hit } from '../types.js';

/** A copy of a hit. A page's own service may give members that are not JSON, and those are left out. */
export function hitAsJson(hit: Hit): JsonObject {
  const copy: JsonObject = {};
  for (const [name, member] of Object.entries(hit)) {
    try {
      if (member !== undefined) put(copy, name, copyJson(member).value);
    } catch {
      // The other members can still fill their fields.
    }
  }
  return copy;
}
