import { isLongForm } from '../../../present/form-length.js';
import type { RecordField } from '../../../record/field.js';
import type { Subschemas } from '../../../schema/reach.js';
import type { FormProperties } from '../properties.js';
import type { Outline } from './outline.js';

type OutlineSettings = Pick<FormProperties, 'outline' | 'mode'>;

let loading: Promise<void> | undefined;
/** `null` if it could not be fetched. The form works without it. */
let loaded: typeof Outline | null | undefined;

function isAllowed({ outline, mode }: OutlineSettings): boolean {
  return mode !== 'code' && outline !== 'never';
}

function isWanted(settings: OutlineSettings, schemaSet: Subschemas): boolean {
  return isAllowed(settings) && (settings.outline === 'always' || isLongForm({ schemaSet }));
}

async function importOutline(): Promise<void> {
  const module = await import('./outline.js').catch(() => undefined);
  loaded = module?.Outline ?? null;
}

/** Starts the fetch for a form that is known to be long. */
export function prefetchOutline(settings: OutlineSettings): void {
  if (isAllowed(settings)) loading ??= importOutline();
}

/** Fetches the outline if a form needs it. Nothing if there is nothing to wait for. */
export function loadOutline(settings: OutlineSettings, schemaSet: Subschemas): Promise<void> | undefined {
  if (loaded !== undefined || !isWanted(settings, schemaSet)) return undefined;
  loading ??= importOutline();
  return loading;
}

/** The class that draws the outline, if this form has one. */
export function outlineFor(settings: OutlineSettings, { schemaSet, schema }: RecordField): typeof Outline | undefined {
  const { layout, sections } = schemaSet.tree.hints;
  const hasTabsByFormat = schema.format === 'categories' && !sections.length;
  const hasOwnBar = settings.mode === 'form' && (layout !== 'page' || hasTabsByFormat);
  if (hasOwnBar && settings.outline === 'auto') return undefined;
  return loaded && isWanted(settings, schemaSet) ? loaded : undefined;
}
