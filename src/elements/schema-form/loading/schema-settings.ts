import { withPageDefaults } from '../../../engine/options.js';
import type { FormProperties } from '../properties.js';

/** The properties that decide how a schema is read. */
export const SETTING_NAMES = ['refs', 'options', 'templateEngine', 'ajv', 'lintOptions'] as const;

export type SchemaSettings = Pick<FormProperties, (typeof SETTING_NAMES)[number]>;

/** `options` is copied, so that a page can change its object and set it again. */
export function settingsOf({ refs, options, templateEngine, ajv, lintOptions }: SchemaSettings): SchemaSettings {
  return {
    refs: refs ?? undefined,
    options: withPageDefaults(options),
    templateEngine: templateEngine ?? undefined,
    ajv: ajv ?? undefined,
    lintOptions: lintOptions ?? undefined,
  };
}

export function templateEngineOf({ templateEngine, options }: SchemaSettings): SchemaSettings['templateEngine'] {
  return templateEngine ?? options.template;
}

function isPlain(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || value?.constructor === Object;
}

/** A framework makes new objects each time that it renders, so plain ones are compared by their content. */
export function isSameSetting(a: unknown, b: unknown, comparesCode: boolean, parents: unknown[] = []): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a === 'function' && typeof b === 'function') return comparesCode && String(a) === String(b);
  if (!isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const isCycle = parents.includes(a);
  if (isCycle) return true;
  return Object.keys({ ...a, ...b }).every((key) => isSameSetting(a[key], b[key], comparesCode, [...parents, a]));
}

/** The validators, the template engine and the starting record can be exchanged under a form that is drawn. */
function drawnOptions({ options }: SchemaSettings): unknown {
  return { ...options, custom_validators: undefined, template: undefined, startval: undefined };
}

/** Whether the form that is drawn can stay. A new closure among the options is called from then on, in the same form. */
export function areSameSettings(a: SchemaSettings, b: SchemaSettings): boolean {
  return (
    a.ajv === b.ajv &&
    isSameSetting(a.refs ?? {}, b.refs ?? {}, false) &&
    isSameSetting(a.lintOptions ?? {}, b.lintOptions ?? {}, false) &&
    isSameSetting(drawnOptions(a), drawnOptions(b), true)
  );
}
