import { MAX_BYTES } from '../source/limits.js';

/** A file's bytes, to just past the limit, which the reader then reports. */
export async function bytesOf(file: Blob): Promise<Uint8Array> {
  return new Uint8Array(await file.slice(0, MAX_BYTES + 1).arrayBuffer());
}

/** Gives the file of an `<input type="file">`, and clears the input so that the same file can be chosen again. */
export function takeChosenFile(event: Event): File | undefined {
  const input = event.target as HTMLInputElement;
  const [file] = input.files ?? [];
  event.stopPropagation();
  input.value = '';
  return file;
}

/** Long enough for a browser to start the download. */
const URL_LIFETIME_MS = 60_000;

export function download(name: string, content: BlobPart): void {
  // Never a type such as HTML, which a browser could open and run in this page's origin.
  const type = name.endsWith('.json') ? 'application/json' : 'application/octet-stream';
  const href = URL.createObjectURL(new Blob([content], { type }));
  const link = Object.assign(document.createElement('a'), { href, download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFETIME_MS);
}
