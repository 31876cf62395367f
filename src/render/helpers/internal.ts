import type { HelperOptions } from 'handlebars';
import type { Output, MarkedSection } from '../output.js';
import { textOf } from '../values.js';
import type { Warnings } from '../warnings.js';
import type { Helper } from './helper.js';

/** The helpers whose calls `parseTemplate` puts into a template. */
export function internalHelpers(output: Output, warnings: Warnings): Record<string, Helper> {
  return {
    __at(file: string, line: number) {
      output.position = { file, line };
    },
    __begin(this: unknown, kind: MarkedSection['kind'], { fn }: HelperOptions) {
      return output.begin(kind, () => fn(this));
    },
    __end(kind: MarkedSection['kind']) {
      return output.end(kind);
    },
    __value(value: unknown, wantsEscaping: boolean, helper: string) {
      return wantsEscaping ? output.value(value, helper) : textOf(value);
    },
    __block(name: string, value: unknown) {
      warnings.noteBlock(name, value, output.position);
    },
    /** Handlebars calls this for a missing field too, which has no arguments and prints nothing. */
    helperMissing(...parameters: unknown[]) {
      const { name, hash } = parameters.at(-1) as { name: string; hash: object };
      const hasArguments = parameters.length > 1 || Object.keys(hash).length > 0;
      if (hasArguments) throw new Error(`There is no helper "${name}".`);
    },
  };
}
