/** Handlebars calls a helper with the template's arguments, followed by its own options. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a template can pass anything
export type Helper = (this: any, ...parameters: any[]) => unknown;

/** A helper that checks the number of its arguments, and passes them on without the options. */
export function withArity(min: number, max: number, run: (...values: never[]) => unknown): Helper {
  return (...parameters: unknown[]) => {
    const { name } = parameters.pop() as { name: string };
    const count = parameters.length;
    if (count >= min && count <= max) return run(...(parameters as never[]));
    const expected = max > min ? `${min} or more` : min;
    const noun = max > 1 ? 'arguments' : 'argument';
    throw new Error(`${name} takes ${expected} ${noun}, not ${count}.`);
  };
}
