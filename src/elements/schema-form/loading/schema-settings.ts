import { equal, type Json } from '../../../source/json.js';
import type { FormProperties } from '../properties.js';

/** The properties that decide how a schema is read. */
export const SETTING_NAMES = ['refs', 'options', 'templateEngine', 'ajv', 'lintOptions'] as const;

export type SchemaSettings = Pick<FormProperties, (typeof SETTING_NAMES)[number]>;

/** `options` is copied, so that a page can change its object and set it again. */
export function settingsOf({ refs, options, templateEngine, ajv, lintOptions }: SchemaSettings): SchemaSettings {
  return {
    refs: refs ?? undefined,
    options: { ...options },
    templateEngine: templateEngine ?? undefined,
    ajv: ajv ?? undefined,
    lintOptions: lintOptions ?? undefined,
  };
}

/** A framework makes a new object each time that it renders, so plain objects are compared by their content. */
function isSameSetting(a: unknown, b: unknown): boolean {
  const arePlain = a?.constructor === Object && b?.constructor === Object;
  return a === b || (arePlain && equal(a as Json, b as Json));
}

export function areSameSettings(a: SchemaSettings, b: SchemaSettings): boolean {
  return SETTING_NAMES.every((name) => isSameSetting(a[name], b[name]));
}
