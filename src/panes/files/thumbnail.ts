import { make, withAttributes } from '../../dom/elements.js';

/** Twice the largest size at which it is shown, for dense screens. */
const LONGEST_SIDE_PX = 480;
/** A small PNG file can unpack to gigabytes. */
const MOST_PIXELS = 100_000_000;
const PNG_SIGNATURE = 0x89504e47;
const PNG_WIDTH_AT = 16;
const PNG_HEIGHT_AT = 20;
const PNG_HEADER_BYTES = 24;

async function isHugePng(image: Blob): Promise<boolean> {
  const header = new DataView(await image.slice(0, PNG_HEADER_BYTES).arrayBuffer());
  const isPng = header.byteLength === PNG_HEADER_BYTES && header.getUint32(0) === PNG_SIGNATURE;
  return isPng && header.getUint32(PNG_WIDTH_AT) * header.getUint32(PNG_HEIGHT_AT) > MOST_PIXELS;
}

/**
 * An image, drawn small on a canvas. That needs no `data:` or `blob:` source in the page's policy, and can neither run
 * nor fetch anything. Nothing for a file that is no bitmap.
 */
export async function thumbnailOf(
  image: Blob,
  label: string,
  longestSide = LONGEST_SIDE_PX,
): Promise<HTMLCanvasElement | undefined> {
  if (await isHugePng(image).catch(() => true)) return undefined;
  const bitmap = await createImageBitmap(image).catch(() => undefined);
  if (!bitmap) return undefined;
  const scale = Math.min(1, longestSide / Math.max(bitmap.width, bitmap.height));
  const canvas = withAttributes(make('canvas'), { role: 'img', 'aria-label': label, part: 'file-preview' });
  canvas.width = Math.ceil(bitmap.width * scale);
  canvas.height = Math.ceil(bitmap.height * scale);
  canvas.getContext('2d')?.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
  bitmap.close();
  return canvas;
}
