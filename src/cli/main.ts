import { EXIT, UsageError, type Command } from './command.js';
import { convert } from './convert.js';
import { infer } from './infer.js';
import { lint } from './lint.js';
import { render } from './render/command.js';
import { printError } from './terminal.js';
import { validate } from './validate.js';
import { version } from './version.js';

const COMMANDS = new Map<string, Command>(Object.entries({ infer, lint, validate, convert, render }));

const HELP = `Usage: schema-form COMMAND [options]

Commands:
${[...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(10)}${summary}`).join('\n')}

"schema-form COMMAND --help" gives a command's options, and "schema-form --version" the version.
`;

const isHelpFlag = (parameter: string): boolean => parameter === '--help' || parameter === '-h';

function print(text: string): number {
  process.stdout.write(text);
  return EXIT.clean;
}

async function main([name = '', ...parameters]: string[]): Promise<number> {
  const command = COMMANDS.get(name);
  if (command) return parameters.some(isHelpFlag) ? print(command.help) : command.run(parameters);
  if (name === '--version') return print(`${version}\n`);
  if (name === 'help' || isHelpFlag(name)) {
    const [topic = ''] = parameters;
    return print(COMMANDS.get(topic)?.help ?? HELP);
  }
  const cause = name ? `There is no command "${name}".` : 'Name a command.';
  throw new UsageError(`${cause}\n\n${HELP}`);
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may close the pipe early.
  if (error.code !== 'EPIPE') printError(error.message);
});

process.exitCode = await main(process.argv.slice(2)).catch((error: unknown) => {
  printError(error instanceof Error ? error.message : String(error));
  return EXIT.usage;
});
