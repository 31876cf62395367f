import { parseArgs, type ParseArgsConfig } from 'node:util';

export const EXIT = { clean: 0, errors: 1, usage: 2 } as const;

/** A wrong call or a missing file. */
export class UsageError extends Error {}

export interface Command {
  summary: string;
  help: string;
  run(parameters: string[]): Promise<number>;
}

type Flags = NonNullable<ParseArgsConfig['options']>;

export function parseFlags<Options extends Flags>(
  args: string[],
  options: Options,
): ReturnType<typeof parseArgs<{ options: Options; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/\. To specify a positional.*/s, '.'));
  }
}

export function oneOf<Value extends string>(flag: string, value: string | undefined, allowed: readonly Value[]): Value {
  if (value !== undefined && !allowed.includes(value as Value))
    throw new UsageError(`--${flag} must be one of ${allowed.join(', ')}, not "${value}".`);
  return (value ?? allowed[0]) as Value;
}

/** The values of a flag that is given as `name=value`, once or more. */
export function pairsOf(flag: string, given: string[] = []): Record<string, string> {
  return Object.fromEntries(
    given.map((pair) => {
      const equals = pair.indexOf('=');
      if (equals < 1) throw new UsageError(`--${flag} takes name=value, not "${pair}".`);
      return [pair.slice(0, equals), pair.slice(equals + 1)];
    }),
  );
}
