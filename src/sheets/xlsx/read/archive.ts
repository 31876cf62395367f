import type { Checkpoint } from '../../checkpoint.js';
import { checkUnpackedSize, damaged } from '../workbook-error.js';
import { unpack } from './unpack.js';
import { XmlReader, type XmlHandler } from './xml-reader.js';
import { openZip, type ZipEntry } from './zip-directory.js';

/** Each part takes some work however small it is, and many sheets may name the same one. */
const LEAST_COST = 64 * 1024;

/** The parts of a workbook. It keeps all that is unpacked within the limit. */
export class Archive {
  readonly #find: (path: string) => ZipEntry | undefined;
  #unpacked = 0;
  /** The size of the parts that progress is measured by, and how much of them is read. */
  #expected = 0;
  #done = 0;

  constructor(
    bytes: Uint8Array,
    readonly checkpoint: Checkpoint,
  ) {
    this.#find = openZip(bytes);
  }

  has(path: string): boolean {
    return this.#find(path) !== undefined;
  }

  /** Names the parts that are still to be read, so that too large a workbook is refused before any of them. */
  expect(paths: readonly string[]): void {
    const entries = paths.map((path) => this.#entry(path));
    checkUnpackedSize(entries.reduce((sum, entry) => sum + costOf(entry), this.#unpacked));
    this.#expected = entries.reduce((sum, { size }) => sum + size, 0);
    this.#done = 0;
  }

  async parse(path: string, handler: XmlHandler): Promise<void> {
    const entry = this.#entry(path);
    this.#unpacked += costOf(entry);
    checkUnpackedSize(this.#unpacked);
    const reader = new XmlReader(handler);
    for (const piece of unpack(entry)) {
      reader.write(piece);
      this.#done += piece.length;
      await this.checkpoint(this.#expected && this.#done / this.#expected);
    }
    reader.end();
  }

  #entry(path: string): ZipEntry {
    const entry = this.#find(path);
    if (!entry) throw damaged();
    return entry;
  }
}

function costOf({ size, packed }: ZipEntry): number {
  return Math.max(size, packed.length, LEAST_COST);
}
