import { splitFragment } from './documents.js';

/** The last step of a reference's pointer, or else its file's name without the extension. */
export function nameOfReference(ref: string): string {
  const [address, fragment] = splitFragment(ref);
  const lastStep = (text: string): string => text.slice(text.lastIndexOf('/') + 1);
  const key = lastStep(fragment).replaceAll('~1', '/').replaceAll('~0', '~');
  return key || lastStep(address).replace(/\.\w+$/, '');
}
