/** These keep the time in line with the file's size, where many words would each be compared with many others. */
const MAX_CANDIDATES = 120;
const MAX_WORD_LENGTH = 40;

/** The fewest insertions, deletions, substitutions and swaps of neighbours that turn one text into the other. */
function editDistance(a: string, b: string): number {
  // `rows[i][j]` is the distance between the first i characters of a and the first j of b.
  const rows = [Array.from({ length: b.length + 1 }, (_, index) => index)];
  const at = (i: number, j: number): number => rows[i]?.[j] ?? Infinity;
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    rows.push(row);
    for (let j = 1; j <= b.length; j++) {
      const deletion = at(i - 1, j) + 1;
      const insertion = at(i, j - 1) + 1;
      const substitution = at(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const isSwapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swap = isSwapped ? at(i - 2, j - 2) + 1 : Infinity;
      row.push(Math.min(deletion, insertion, substitution, swap));
    }
  }
  return at(a.length, b.length);
}

/** The candidate that a word is most likely a typo for. A longer word may have more typos, up to `mostTypos`. */
export function likelySpelling(word: string, candidates: Iterable<string>, mostTypos = 3): string | undefined {
  if (word.length > MAX_WORD_LENGTH) return undefined;
  let maxDistance = Math.min(mostTypos, Math.floor(word.length / 4) + 1);
  let best: string | undefined;
  let tried = 0;
  for (const candidate of candidates) {
    if (tried > MAX_CANDIDATES) break;
    tried++;
    if (Math.abs(candidate.length - word.length) > maxDistance) continue;
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (distance > maxDistance || distance >= word.length) continue;
    best = candidate;
    maxDistance = distance - 1;
  }
  return best;
}
