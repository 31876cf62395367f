/** What only a page with options needs. It loads on demand. */

import { ignoredOptionWarnings } from '../../../engine/ignored-options.js';
import type { FormOptions } from '../../../engine/options.js';
import { SchemaTranslation } from '../../../engine/translate-schema.js';
import { nodesBelow } from '../../../schema/reach.js';
import type { SchemaSet } from '../../../schema/schema-tree.js';
import { asError } from '../../../source/as-error.js';
import { SchemaFormWarningEvent } from '../events.js';

const warningsByHost = new WeakMap<EventTarget, Set<string>>();

/** The schema is loaded anew for each change of a setting, and the page needs to hear it only once. */
function warnOnce(host: EventTarget, message: string): void {
  const warnings = warningsByHost.get(host) ?? new Set();
  if (warnings.has(message)) return;
  warningsByHost.set(host, warnings.add(message));
  host.dispatchEvent(new SchemaFormWarningEvent(message));
}

/** Warns of the options that are ignored, and translates the schema's texts. */
export function applyOptions(
  host: EventTarget,
  options: FormOptions,
  root: SchemaSet,
  isSchemaFromOptions: boolean,
): SchemaTranslation | undefined {
  const warn = (message: string): void => warnOnce(host, message);
  for (const message of ignoredOptionWarnings(options)) warn(message);
  if (options.schema && !isSchemaFromOptions) {
    warn('The option "schema" is ignored, as the element has a schema of its own. Set its "schema" property instead.');
  }
  if (!options.translateProperty) return undefined;

  let hasFailed = false;
  const translation = new SchemaTranslation(options.translateProperty, (error) => {
    if (!hasFailed)
      warn(`The option "translateProperty" failed, so a text is not translated: ${asError(error).message}`);
    hasFailed = true;
  });
  translation.applyTo(nodesBelow(root));
  return translation;
}
