import { parseArgs, type ParseArgsConfig } from 'node:util';
import { printError } from './terminal.js';

export const EXIT = { clean: 0, errors: 1, usage: 2 } as const;

/** Invalid arguments, or a file that cannot be read or written. */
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
    // Node's advice on positional arguments does not help with a misspelt flag.
    throw new UsageError((error as Error).message.replace(/\. To specify a positional.*/s, '.'));
  }
}

/** A flag's value, which must be among `allowed`. The first of those is the default. */
export function flagChoice<Value extends string>(
  flag: string,
  value: string | undefined,
  allowed: readonly Value[],
): Value {
  if (value === undefined) return allowed[0] as Value;
  if (allowed.includes(value as Value)) return value as Value;
  throw new UsageError(`--${flag} must be one of ${allowed.join(', ')}, not "${value}".`);
}

/** Checks each file, also after one that cannot be read, and gives the exit status. */
export async function checkEach(
  files: string[],
  check: (file: string) => Promise<{ hasErrors: boolean }>,
): Promise<number> {
  let status: number = EXIT.clean;
  for (const file of files) {
    try {
      const { hasErrors } = await check(file);
      if (hasErrors && status === EXIT.clean) status = EXIT.errors;
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      printError(error.message);
      status = EXIT.usage;
    }
  }
  return status;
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
