import { MAX_BYTES } from '../source/limits.js';

/** A file's bytes, to just past the limit, which the reader then reports. */
export async function bytesOf(file: Blob): Promise<Uint8Array> {
  return new Uint8Array(await file.slice(0, MAX_BYTES + 1).arrayBuffer());
}

/** Hands the file of an `<input type="file">` on, and clears it so that the same file can be chosen again. */
export function takeChosenFile(event: Event): File | undefined {
  const input = event.target as HTMLInputElement;
  const [file] = input.files ?? [];
  event.stopPropagation();
  input.value = '';
  return file;
}

export function download(name: string, content: string): void {
  // No type that a browser would show, and so run, in this page's origin.
  const href = URL.createObjectURL(
    new Blob([content], { type: name.endsWith('.json') ? 'application/json' : 'application/octet-stream' }),
  );
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
