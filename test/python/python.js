import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const SCRIPT = fileURLToPath(new URL('verdicts.py', import.meta.url));

/** `SEED` and `SCALE` give a longer or another run. */
export const sampling = (count) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns: count * Number(process.env.SCALE ?? 1),
});

/** For each case, `{ passes }` or `{ crash }`. */
export function askPython(cases) {
  const options = { input: JSON.stringify(cases), maxBuffer: 2 ** 30 };
  return JSON.parse(execFileSync(process.env.JSONSCHEMA_PYTHON ?? '/usr/bin/python3', [SCRIPT], options));
}
