/** What can be told to a person from a pattern alone. Each function gives nothing for a pattern that it cannot read. */

/** A character that stands for itself, or an escaped sign. */
const LITERAL = String.raw`(?:[\w:/@#=, -]|\\\W)`;
const DIGITS = String.raw`(?:\\d|\[0-9\])(?:\{(\d\d?)\})?`;
/** Fixed text and a fixed number of digits, as in `^HUC-\d{4}$`. */
const MASK = new RegExp(`^\\^((?:${LITERAL}|${DIGITS})+)\\$$`);
/** The fixed text at the start, less a last character that may be left out. */
const PREFIX = new RegExp(`^\\^((?:${LITERAL}(?![?*{]))+)`);
/** A group of plain text that is not repeated, as in `(nmdc):`. */
const PLAIN_GROUP = /(?<!\\)\((?:\?:)?([\w:-]+)\)(?![?*+{])/g;
const ESCAPE_OR_CLASS = /\\.|\[(?:\\.|[^\]\\])*\]/g;
const CLASS = String.raw`(\\[wd]|\[(?:\\[\Wwds]|[^\]\\])+\])`;
/** One class that is repeated to the end, perhaps after another for the first character: `^[a-z][a-z_]*$`. */
const REPEATED_CLASS = new RegExp(`^\\^\\(?${CLASS}?${CLASS}\\)?[*+]\\)?\\$$`);
const CLASS_MEMBER = /[^\\]-[^\\]|\\?./gu;
const CLASS_ESCAPES: Record<string, string> = { '\\w': 'A-Z a-z 0-9 _', '\\d': '0-9', '\\s': '␣', ' ': '␣' };

const SHORTEST_PREFIX = 2;
const LONGEST_TEXT = 40;
const LONGEST_PATTERN = 500;

function unescaped(literals: string): string {
  return literals.replace(/\\(.)/g, '$1');
}

/** The text that a mask spells out, with digits that count up. Letters are never made up. */
export function exampleOfMask(pattern: string): string | undefined {
  const mask = pattern.length > LONGEST_PATTERN ? undefined : MASK.exec(pattern)?.[1];
  const filled = mask?.replace(new RegExp(DIGITS, 'g'), (_, count = 1) => ''.padEnd(Number(count), '1234567890'));
  return filled && filled.length <= LONGEST_TEXT ? unescaped(filled) : undefined;
}

function hasOuterAlternatives(pattern: string): boolean {
  let depth = 0;
  for (const character of pattern.replace(ESCAPE_OR_CLASS, '')) {
    if (character === '(') depth++;
    if (character === ')') depth--;
    if (character === '|' && !depth) return true;
  }
  return false;
}

/** What every match begins with. */
export function prefixOf(pattern: string): string | undefined {
  if (pattern.length > LONGEST_PATTERN || hasOuterAlternatives(pattern)) return undefined;
  const prefix = unescaped(PREFIX.exec(pattern.replace(PLAIN_GROUP, '$1'))?.[1] ?? '');
  return prefix.length >= SHORTEST_PREFIX ? prefix : undefined;
}

export interface CharacterRule {
  characters: string;
  kind: 'first' | 'only' | 'without';
}

/** Which characters a pattern of one or two classes wants, where a text has others. */
export function characterRuleOf(pattern: string, text: string): CharacterRule | undefined {
  const [, first, rest] = (pattern.length <= LONGEST_PATTERN && REPEATED_CLASS.exec(pattern)) || [];
  if (!rest) return undefined;
  const failsFirst = first !== undefined && !new RegExp(`^${first}`, 'u').test(text);
  const failed = failsFirst ? first : rest;
  const members = failed.replace(/^\[\^?|\]$/g, '').match(CLASS_MEMBER) ?? [];
  const characters = members.map((member) => CLASS_ESCAPES[member] ?? unescaped(member)).join(' ');
  const isNegated = failed.startsWith('[^');
  if (failsFirst) return isNegated ? undefined : { characters, kind: 'first' };
  // A text that is only too short has no wrong character.
  const hasWrongCharacter = text.slice(first ? 1 : 0).replace(new RegExp(rest, 'gu'), '') !== '';
  return hasWrongCharacter ? { characters, kind: isNegated ? 'without' : 'only' } : undefined;
}
