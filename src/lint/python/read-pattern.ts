/** Reads a regular expression by the rules of Python 3.11's `re`, with which HydroShare checks each record. */
import { noteWordEscape, readCharacterEscape, readSet, takeCategory } from './characters.js';
import { takeFlags } from './flags.js';
import { Cursor, NO_WIDTH, ONE_CHARACTER, PatternError, type PythonReading, type Width } from './reading.js';

/** `*`, `+`, `?`, or a count in braces. Other braces are characters. */
const REPEAT = /^(?:[*+?]|\{(?!\})(\d*)(,?)(\d*)\})/;
const SKIPPED_WHEN_VERBOSE = /^(?:[ \t\n\r\v\f]|#[^\n]*)+/;
const GROUP_NAME = /^[\p{XID_Start}_]\p{XID_Continue}*$/u;
const MOST_REPEATS = 2 ** 32 - 2;
/** Python's parser calls itself for each group, and runs out of stack at a few hundred. */
const DEEPEST_GROUP = 100;

/** One part of a sequence. Python repeats neither an anchor nor a repeat. */
interface Item extends Width {
  isRepeatable: boolean;
}

const ANCHOR: Item = { ...NO_WIDTH, isRepeatable: false };
const repeatable = (width: Width): Item => ({ ...width, isRepeatable: true });

function countsOf([text, least = '', comma, most = '']: RegExpExecArray): Width {
  if (text === '?') return { least: 0, most: 1 };
  if (!text.startsWith('{')) return { least: text === '+' ? 1 : 0, most: Infinity };
  const counts = { least: Number(least), most: comma ? Number(most || Infinity) : Number(least) };
  const isTooMany = Math.max(counts.least, Number(most)) > MOST_REPEATS;
  if (isTooMany || counts.least > counts.most)
    throw new PatternError(`Python cannot repeat ${text} times. Change the count.`);
  return counts;
}

class PatternReader {
  /** By number. A group that is still open has no width. */
  readonly #groups: (Width | undefined)[] = [undefined];
  readonly #groupNumbers = new Map<string, number>();
  /** The number of the first group inside the look-behind that is being read. */
  #firstInLookBehind = Infinity;
  #globalFlags = '';
  #isVerbose = false;
  #depth = 0;

  constructor(private readonly cursor: Cursor) {}

  read(): void {
    this.#alternatives();
    if (!this.cursor.isAtEnd) throw new PatternError('A ) closes nothing. Remove it, or write \\).');
    if (/a.*u|u.*a/.test(this.#globalFlags))
      throw new PatternError('The flags a and u exclude each other. Remove them.');
  }

  #alternatives(mostBranches = Infinity): Width {
    const widths = [this.#sequence(this.#depth === 0)];
    while (this.cursor.take(/^\|/)) widths.push(this.#sequence(false));
    if (widths.length > mostBranches) throw new PatternError('A condition has more than two branches.');
    return widths.reduce((a, b) => ({ least: Math.min(a.least, b.least), most: Math.max(a.most, b.most) }));
  }

  #sequence(isFirst: boolean): Width {
    const { cursor } = this;
    const items: Item[] = [];
    for (;;) {
      if (this.#isVerbose) cursor.take(SKIPPED_WHEN_VERBOSE);
      if (cursor.isAtEnd || cursor.sees(/^[|)]/)) break;
      const repeat = cursor.take(REPEAT);
      const item = repeat ? this.#repeated(items.pop(), repeat) : this.#item(isFirst && !items.length);
      if (item) items.push(item);
    }
    return items.reduce<Width>((a, b) => ({ least: a.least + b.least, most: a.most + b.most }), NO_WIDTH);
  }

  #repeated(item: Item | undefined, repeat: RegExpExecArray): Item {
    const { cursor } = this;
    const [text] = repeat;
    const { least, most } = countsOf(repeat);
    if (!item?.isRepeatable)
      throw new PatternError(`There is nothing for ${text} to repeat. Remove it, or put \\ before it.`);
    if (text.startsWith('{,'))
      cursor.noteDifference(`Only Python takes ${text} for a count. Write {0${text.slice(1)}.`);
    if (cursor.take(/^[?+]/)?.[0] === '+') cursor.notePythonOnly(`Remove the + after ${text}.`);
    return { least: item.least * least, most: item.most && most && item.most * most, isRepeatable: false };
  }

  /** Nothing for a comment or for flags. */
  #item(isAtStart: boolean): Item | undefined {
    const character = this.cursor.next();
    if (character === '(') return this.#group(isAtStart);
    if (character === '\\') return this.#escape();
    if (character === '[') readSet(this.cursor);
    return character === '^' || character === '$' ? ANCHOR : repeatable(ONE_CHARACTER);
  }

  #escape(): Item {
    const { cursor } = this;
    const [anchor] = cursor.take(/^[AZbB]/) ?? [];
    if (anchor === 'b' || anchor === 'B') noteWordEscape(cursor, anchor);
    else if (anchor) cursor.notePythonOnly(`Write ${anchor === 'A' ? '^' : '$'} in place of \\${anchor}.`);
    if (anchor) return ANCHOR;
    // Three octal digits are a character, and so is all that starts with 0.
    const [number] = cursor.take(/^(?![0-7]{3})[1-9]\d?/) ?? [];
    if (number) return this.#reference(Number(number));
    if (!takeCategory(cursor)) readCharacterEscape(cursor);
    return repeatable(ONE_CHARACTER);
  }

  #reference(number: number): Item {
    const width = number < this.#firstInLookBehind ? this.#groups[number] : undefined;
    if (!width)
      throw new PatternError(
        'It refers to a group that has not ended before that place. Move or remove the reference.',
      );
    this.cursor.noteDifference(
      'If the group that it refers back to has not matched, Python fails and a browser goes on. Write the text out.',
    );
    return repeatable(width);
  }

  #group(isAtStart: boolean): Item | undefined {
    const { cursor } = this;
    if (!cursor.take(/^\?/)) return this.#capture();
    if (cursor.take(/^:/)) return repeatable(this.#body());
    const [look] = cursor.take(/^<?[=!]/) ?? [];
    if (look) return this.#lookAround(look.startsWith('<'));
    if (cursor.sees(/^</)) throw new PatternError('Python has no (?<name>…). Write a plain group, (…).');
    const flags = takeFlags(cursor);
    if (!flags) return this.#pythonGroup();
    const wasVerbose = this.#isVerbose;
    this.#isVerbose = flags.isVerbose ?? wasVerbose;
    if (flags.isGlobal) {
      if (!isAtStart) throw new PatternError('Flags such as (?i) must come first. Remove them.');
      this.#globalFlags += flags.on;
      return undefined;
    }
    const width = this.#body();
    this.#isVerbose = wasVerbose;
    return repeatable(width);
  }

  /** The kinds of group that browsers lack, after `(?`. */
  #pythonGroup(): Item | undefined {
    const { cursor } = this;
    const [start, name, reference, condition] =
      cursor.take(/^(?:P<([^>]*)>|P=([^)]*)\)|\(([^)]*)\)|>|#(?:\\.|[^\\)])*\))/s) ?? [];
    if (!start) throw new PatternError('Python has no such group after (?. Write (?:…), or \\( for a bracket.');
    cursor.notePythonOnly(`Write a plain group, (…), in place of (?${start.slice(0, 20)}.`);
    if (name !== undefined) return this.#capture(name);
    if (reference !== undefined) return this.#reference(this.#groupNumbers.get(reference) ?? 0);
    if (condition === undefined) return start === '>' ? repeatable(this.#body()) : undefined;
    this.#reference(this.#groupNumbers.get(condition) ?? (/^\d+$/.test(condition) ? Number(condition) : 0));
    return repeatable({ least: 0, most: this.#body(2).most });
  }

  #capture(name?: string): Item {
    const number = this.#groups.length;
    this.#groups.push(undefined);
    if (name !== undefined) {
      if (!GROUP_NAME.test(name) || this.#groupNumbers.has(name))
        throw new PatternError('A group’s name is invalid, or is used twice.');
      this.#groupNumbers.set(name, number);
    }
    const width = this.#body();
    this.#groups[number] = width;
    return repeatable(width);
  }

  #lookAround(isBehind: boolean): Item {
    const outer = this.#firstInLookBehind;
    if (isBehind) this.#firstInLookBehind = Math.min(outer, this.#groups.length);
    const { least, most } = this.#body();
    this.#firstInLookBehind = outer;
    if (isBehind && (least !== most || most > MOST_REPEATS)) {
      throw new PatternError('Python needs a look-behind of one fixed length. Write one for each length.');
    }
    return repeatable(NO_WIDTH);
  }

  /** What is inside a group, and its `)`. */
  #body(mostBranches?: number): Width {
    this.#depth++;
    if (this.#depth > DEEPEST_GROUP) throw new PatternError(`Its groups are nested more than ${DEEPEST_GROUP} deep.`);
    const width = this.#alternatives(mostBranches);
    this.#depth--;
    if (!this.cursor.take(/^\)/)) throw new PatternError('A ( is never closed. Add ), or write \\(.');
    return width;
  }
}

export function readAsPython(source: string): PythonReading {
  const cursor = new Cursor(source);
  try {
    new PatternReader(cursor).read();
    return cursor.reading;
  } catch (error) {
    if (error instanceof PatternError) return { refusal: error.message };
    throw error;
  }
}
