import type { HelperOptions, SafeString } from 'handlebars';
import type { FileType } from './escaping.js';
import type { Helper } from './helpers.js';
import type { Output, Section } from './output.js';
import { JsonText, textOf } from './values.js';

function isAlreadyEscaped(value: unknown, type: FileType): boolean {
  if (value instanceof JsonText) return type === 'json';
  return typeof (value as Partial<SafeString> | undefined)?.toHTML === 'function';
}

/** The helpers whose calls `parseTemplate` puts into a template. */
export function internalHelpers(output: Output): Record<string, Helper> {
  return {
    __at(file: string, line: number) {
      output.position = { file, line };
    },
    __begin(this: unknown, kind: Section['kind'], { fn }: HelperOptions) {
      return output.begin(kind, () => fn(this));
    },
    __end(kind: Section['kind']) {
      return output.end(kind);
    },
    __value(value: unknown, wantsEscaping: boolean) {
      const text = textOf(value);
      return wantsEscaping && !isAlreadyEscaped(value, output.type) ? output.value(text) : text;
    },
    /** Handlebars calls this for a missing field too, which has no arguments and prints nothing. */
    helperMissing(...parameters: unknown[]) {
      const { name, hash } = parameters.at(-1) as { name: string; hash: object };
      const hasArguments = parameters.length > 1 || Object.keys(hash).length > 0;
      if (hasArguments) throw new Error(`There is no helper "${name}".`);
    },
  };
}
