import type { FieldFacts } from '../../../present/field-kinds.js';
import { MOST_NUMBERS } from '../../../present/list-kinds.js';
import { placesOf } from '../../../present/places/place.js';
import { countOfNumbers } from '../../../present/places/read-place.js';
import type { RecordField } from '../../../record/field.js';
import type { FieldHost } from '../field/field-host.js';
import NumberLineLayout from '../layouts/number-line.js';

function inputCount(list: RecordField): number {
  const [place] = placesOf(list);
  const { schema } = list;
  return place ? Math.max(countOfNumbers(place), schema.tupleLength, schema.number('minItems') ?? 0) : 0;
}

export function fits({ field }: FieldFacts): boolean {
  const count = inputCount(field);
  const length = Array.isArray(field.value) ? field.value.length : 0;
  return count > 0 && Math.max(count, length) <= MOST_NUMBERS;
}

/** A list that a hint calls a point or a box has an input for each number, even if its schema sets no length. */
export default class PlaceListLayout extends NumberLineLayout {
  static override signature(host: FieldHost): string {
    return `${super.signature(host)} ${inputCount(host.field)}`;
  }

  readonly #count = inputCount(this.field);

  override get fixedCount(): number {
    return this.#count;
  }
}
