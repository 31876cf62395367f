import { isObject, type Json } from '../source/json.js';
import { likelySpelling } from '../source/spelling.js';

/** Reads one member of the hints. It gives nothing for a value that cannot be used, and warns of it. */
export type Reader<T> = (value: Json, context: HintContext) => T | undefined;

export type Readers<T> = { [Name in keyof T]-?: Reader<NonNullable<T[Name]>> };

/** The end of a warning about a misspelt name. */
export function didYouMean(likely: string | undefined): string {
  return likely === undefined ? '' : ` Did you mean ${JSON.stringify(likely)}?`;
}

/** A position in the hints, with the reader's language and the warnings so far. */
export class HintContext {
  constructor(
    readonly language: string,
    readonly warnings: string[] = [],
    /** As a script would write it: `ui.sections[0].title`. */
    private readonly where = 'ui',
  ) {}

  at(step: string | number): HintContext {
    const isName = typeof step === 'string' && /^[a-z]\w*$/i.test(step);
    const suffix = isName ? `.${step}` : `[${JSON.stringify(step)}]`;
    return new HintContext(this.language, this.warnings, this.where + suffix);
  }

  warn(problem: string): void {
    this.warnings.push(`${this.where} ${problem}`);
  }

  /** Warns of a value of the wrong type. */
  expected(what: string, likely?: string): undefined {
    this.warn(`is ignored: it must be ${what}.${didYouMean(likely)}`);
    return undefined;
  }
}

/** Reads the members that have a reader, and warns of the others. */
export function readMembers<T>(value: Json, readers: Readers<T>, context: HintContext): Partial<T> | undefined {
  if (!isObject(value)) return context.expected('an object');
  const members: Partial<T> = {};
  for (const [key, member] of Object.entries(value)) {
    if (!Object.hasOwn(readers, key)) {
      const likely = likelySpelling(key, Object.keys(readers));
      context.at(key).warn(`is ignored: there is no such hint.${didYouMean(likely)}`);
      continue;
    }
    const name = key as keyof T;
    const read = readers[name](member, context.at(key));
    if (read !== undefined) members[name] = read;
  }
  return members;
}

export const readString: Reader<string> = (value, context) =>
  typeof value === 'string' ? value : context.expected('a text');

export const readBoolean: Reader<boolean> = (value, context) =>
  typeof value === 'boolean' ? value : context.expected('true or false');

/** Makes a reader for one of a few words. */
export function oneOf<Word extends string>(words: readonly Word[]): Reader<Word> {
  return (value, context) => {
    const word = words.find((candidate) => candidate === value);
    if (word !== undefined) return word;
    const likely = typeof value === 'string' ? likelySpelling(value, words) : undefined;
    return context.expected(`one of ${words.join(', ')}`, likely);
  };
}
