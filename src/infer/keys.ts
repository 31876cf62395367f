import { toValidKey } from '../lint/analysis/names.js';
import { isWalkedKeyword } from '../lint/analysis/server-view.js';

const FIRST_WORD = /^[^\p{L}]*\p{L}+/u;
const LONGEST_KEY = 60;

/** "DEM" and "Total" start a key as `dem` and `total`. "pH" and "siteName" are left as they are. */
function withSmallStart(title: string): string {
  return title.replace(FIRST_WORD, (word) => (/\p{Ll}\p{Lu}/u.test(word) ? word : word.toLowerCase()));
}

/** A key that HydroShare takes, such as `demSourceURL` for "DEM source URL". A number follows it if it is taken. */
export function keyFromTitle(title: string, isTaken: (key: string) => boolean): string {
  const stem = toValidKey(withSmallStart([...title].slice(0, LONGEST_KEY).join('')));
  let key = stem;
  for (let number = 2; isTaken(key) || isWalkedKeyword(key); number++) key = `${stem}${number}`;
  return key;
}
