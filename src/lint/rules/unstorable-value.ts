import { digitsAt } from '../../source/exact-value.js';
import { isContainer, type Json } from '../../source/json.js';
import type { Path } from '../../source/path.js';
import { unicodeEscape } from '../../source/unicode-escape.js';
import type { BuiltInReport, BuiltInRule } from '../analysis/built-in-rule.js';

/** With the `u` flag, a surrogate matches only where it stands alone. */
// eslint-disable-next-line no-control-regex -- it is what is looked for
const UNSTORABLE = /[\u0000\ud800-\udfff]/u;

function problemWithText(text: string): string | undefined {
  const [character] = UNSTORABLE.exec(text) ?? [];
  if (character === undefined) return undefined;
  const what = character === '\0' ? 'the null character' : 'half of a character';
  return `has ${unicodeEscape(character)}, ${what}, which HydroShare’s database cannot store. Remove it.`;
}

/** Python reads a whole number of any size, and any other as a double. */
function overflows(digits: string | undefined): boolean {
  return digits !== undefined && /[.e]/i.test(digits) && !Number.isFinite(Number(digits));
}

function* reportsIn(value: Json, path: Path): Generator<BuiltInReport> {
  const problem = typeof value === 'string' && problemWithText(value);
  if (problem) yield { path, message: `This text ${problem}` };
  if (!isContainer(value)) return;
  for (const [key, member] of Object.entries(value)) {
    const memberPath = [...path, Array.isArray(value) ? Number(key) : key];
    const keyProblem = problemWithText(key);
    if (keyProblem) yield { path: memberPath, at: 'key', message: `This key ${keyProblem}` };
    if (overflows(digitsAt(value, key))) {
      yield {
        path: memberPath,
        message: 'Python reads this number as infinity, which HydroShare’s database cannot store. Remove it.',
      };
    }
    yield* reportsIn(member, memberPath);
  }
}

export const unstorableValue: BuiltInRule = {
  id: 'unstorable-value',
  severity: 'error',
  summary: 'Postgres can store each text and number.',
  profiles: ['hydroshare'],
  check: ({ schema }) => reportsIn(schema, []),
};
