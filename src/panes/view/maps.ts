import type { MapPanel } from '../../dom/map-panel.js';
import type { PresentContext } from '../../present/context.js';
import { mayHoldPlace } from '../../present/places/may-hold.js';
import type { RecordField } from '../../record/field.js';
import type { ResolvedSchema } from '../../schema/resolved-schema.js';

/** A list or a text under one of these keys may be a place by what its group says. */
const KEYS_OF_WHOLE_PLACE = ['coordinates', 'bbox', 'box'];

const answers = new WeakMap<ResolvedSchema, boolean>();

function mayHavePlace(schema: ResolvedSchema): boolean {
  const { widget, coordinates } = schema.hints;
  if (widget === 'point' || widget === 'box' || coordinates) return true;
  const answer = answers.get(schema) ?? schema.parts.some(mayHoldPlace);
  answers.set(schema, answer);
  return answer;
}

/** The maps of one drawing of a record. Their code is fetched only for a record that may have a place. */
export class Maps {
  readonly #panels: MapPanel[] = [];
  #isDestroyed = false;

  constructor(private readonly context: PresentContext) {}

  /** If the field holds a place, its map comes at the end of `element`. */
  offer(field: RecordField, element: HTMLElement): void {
    const { parent, step, schema } = field;
    const isPlaceOfGroup = parent && KEYS_OF_WHOLE_PLACE.includes(String(step)) && mayHavePlace(parent.schema);
    if (isPlaceOfGroup || mayHavePlace(schema)) void this.#add(field, element);
  }

  destroy(): void {
    this.#isDestroyed = true;
    for (const panel of this.#panels) panel.destroy();
  }

  async #add(field: RecordField, element: HTMLElement): Promise<void> {
    // If it cannot be fetched, the numbers stand alone.
    const module = await import('./place.js').catch(() => undefined);
    if (module && !this.#isDestroyed) this.#panels.push(...module.addMaps(element, field, this.context));
  }
}
