/** The words of a name in any style: `totalLength`, `total_length` and `Total length` all have two. */
export function wordsOf(name: string): string[] {
  return (
    name
      .normalize('NFC')
      .replace(/(\p{Ll}|\p{N})(\p{Lu})/gu, '$1 $2')
      .replace(/(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1 $2')
      .match(/[\p{L}\p{N}\p{M}]+/gu) ?? []
  );
}

export function capitalized(word: string): string {
  return word.replace(/^./u, (first) => first.toUpperCase());
}
