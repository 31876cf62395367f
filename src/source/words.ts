/** The boundary in `totalLength` and `band2Name`. */
const BEFORE_CAPITAL = /(\p{Ll}|\p{N})(\p{Lu})/gu;
/** The boundary in `HTMLPage`. It takes two small letters, so that `URLs` stays one word. */
const AFTER_ACRONYM = /(\p{Lu})(\p{Lu}\p{Ll}{2})/gu;
const WORD = /[\p{L}\p{N}\p{M}]+/gu;

/** The first half of a surrogate pair, where a cut has left it at the end. */
const HALF_CHARACTER = /[\ud800-\udbff]$/;

/** The words of a name in any style: `totalLength`, `total_length` and `Total length` all have two. */
export function wordsOf(name: string): string[] {
  const spaced = name.normalize('NFC').replace(BEFORE_CAPITAL, '$1 $2').replace(AFTER_ACRONYM, '$1 $2');
  return spaced.match(WORD) ?? [];
}

/** A text of at most this length, and an ellipsis if there was more. */
export function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(HALF_CHARACTER, '')}…` : text;
}

export function capitalized(word: string): string {
  return word.replace(/^./u, (first) => first.toUpperCase());
}
