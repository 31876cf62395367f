import { EXIT, UsageError, type Command } from './command.js';
import { lint } from './lint.js';
import { render } from './render.js';
import { complain } from './terminal.js';
import { validate } from './validate.js';
import { version } from './version.js';

const COMMANDS = new Map<string, Command>(Object.entries({ lint, validate, render }));

const HELP = `Usage: schema-form COMMAND [options]

Commands:
${[...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(10)}${summary}`).join('\n')}

"schema-form COMMAND --help" gives a command's options, and "schema-form --version" the version.
`;

const asksForHelp = (parameters: (string | undefined)[]): boolean =>
  parameters.includes('--help') || parameters.includes('-h');

async function main([name, ...parameters]: string[]): Promise<number> {
  const command = COMMANDS.get(name ?? '');
  if (command && !asksForHelp(parameters)) return command.run(parameters);
  if (name === '--version') process.stdout.write(`${version}\n`);
  else if (command || name === 'help' || asksForHelp([name]))
    process.stdout.write((command ?? COMMANDS.get(parameters[0] ?? ''))?.help ?? HELP);
  else throw new UsageError(`${name ? `There is no command "${name}".` : 'Name a command.'}\n\n${HELP}`);
  return EXIT.clean;
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => error.code === 'EPIPE' || complain(error.message));

process.exitCode = await main(process.argv.slice(2)).catch((error: unknown) => {
  complain(error instanceof Error ? error.message : String(error));
  return EXIT.usage;
});
