import { Inflate } from 'fflate/browser';
import { damaged, WorkbookError } from '../workbook-error.js';
import { crc32 } from './crc32.js';
import type { ZipEntry } from './zip-directory.js';

/** Deflate expands at most a thousandfold, so one step never makes more than about 8 MB. */
const PACKED_STEP = 8 * 1024;
const PIECE_LENGTH = 64 * 1024;
/** A real stream gives something for each 64 KB. fflate would copy all that follows a stream's end at every step. */
const MOST_IDLE_STEPS = 32;

function* inflate(packed: Uint8Array): Generator<Uint8Array> {
  let output: Uint8Array[] = [];
  const inflater = new Inflate((bytes) => output.push(bytes));
  let idleSteps = 0;
  for (let at = 0; at < packed.length; at += PACKED_STEP) {
    try {
      inflater.push(packed.subarray(at, at + PACKED_STEP), at + PACKED_STEP >= packed.length);
    } catch {
      throw damaged();
    }
    idleSteps = output.some((bytes) => bytes.length) ? 0 : idleSteps + 1;
    if (idleSteps > MOST_IDLE_STEPS) throw damaged();
    yield* output;
    output = [];
  }
}

/** An entry's bytes, in small pieces. It stops as soon as there are more than the entry declares. */
export function* unpack({ packed, isDeflated, size, crc }: ZipEntry): Generator<Uint8Array> {
  let length = 0;
  let checksum = 0;
  for (const bytes of isDeflated ? inflate(packed) : [packed]) {
    length += bytes.length;
    if (length > size) throw new WorkbookError('xlsxFalseSize');
    for (let at = 0; at < bytes.length; at += PIECE_LENGTH) {
      const piece = bytes.subarray(at, at + PIECE_LENGTH);
      checksum = crc32(piece, checksum);
      yield piece;
    }
  }
  if (length !== size || checksum !== crc) throw damaged();
}
