import { readStoredFile } from '../../present/files/stored-file.js';
import { thumbnailOf } from '../files/thumbnail.js';

/** Enough for a wide pad on a dense screen. */
const LONGEST_SIDE_PX = 2000;

/** A stored signature on a canvas, which needs no `data:` source in the page's policy. Nothing if it is no bitmap. */
export async function signatureImage(dataUrl: string, label = ''): Promise<HTMLCanvasElement | undefined> {
  const file = readStoredFile(dataUrl, 'data-url');
  return file && thumbnailOf(new Blob([file.bytes()]), label, LONGEST_SIDE_PX);
}
