import type { HelperOptions } from 'handlebars';

/** Handlebars calls a helper with the template's arguments, followed by its own options. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a template can pass anything
export type Helper = (this: any, ...parameters: any[]) => unknown;

/** What Handlebars passes last. Only a block has `fn`. */
export type CallOptions = Partial<HelperOptions> & { name: string; hash: Record<string, unknown> };

/** A helper that checks the number of its arguments. `run` gets them as a list, with the options and the context. */
export function withOptions(
  min: number,
  max: number,
  run: (values: unknown[], options: CallOptions, context: unknown) => unknown,
): Helper {
  return function (this: unknown, ...parameters: unknown[]) {
    const options = parameters.pop() as CallOptions;
    const count = parameters.length;
    if (count >= min && count <= max) return run(parameters, options, this);
    const range = max === Infinity ? `${min} or more` : `${min} to ${max}`;
    const noun = max === 1 ? 'argument' : 'arguments';
    throw new Error(`${options.name} takes ${max > min ? range : min} ${noun}, not ${count}.`);
  };
}

/** The same for a helper that needs only its arguments. */
export function withArity(min: number, max: number, run: (...values: never[]) => unknown): Helper {
  return withOptions(min, max, (values) => run(...(values as never[])));
}

/** The function that renders a helper's block. Throws if it was called without one. */
export function blockOf({ name, fn }: CallOptions): HelperOptions['fn'] {
  if (!fn) throw new Error(`${name} needs a block: {{#${name}}}…{{/${name}}}.`);
  return fn;
}

/** A missing list is empty, and a single value is a list of one. */
export function listOf(value: unknown): unknown[] {
  return [value ?? []].flat();
}

/** An own member of a value of any kind. */
export function memberOf(value: unknown, key: string): unknown {
  const hasKey = value !== undefined && value !== null && Object.hasOwn(value, key);
  return hasKey ? (value as Record<string, unknown>)[key] : undefined;
}
