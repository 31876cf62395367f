import { Zip, ZipDeflate } from 'fflate/browser';

/** How much text is packed at a time. */
const BATCH_LENGTH = 64 * 1024;
/** Higher levels take much longer, and save little. */
const LEVEL = 3;
/** The same sheet always gives the same bytes. */
const MODIFIED = new Date(2000, 0, 1);

/** Packs texts as they are made, so that a sheet's XML is never in memory as a whole. */
export class ZipWriter {
  readonly #chunks: Uint8Array[] = [];
  readonly #encoder = new TextEncoder();
  readonly #zip = new Zip((error, chunk) => {
    if (error) throw error;
    this.#chunks.push(chunk);
  });

  constructor(readonly afterBatch: () => Promise<void>) {}

  async add(path: string, content: Iterable<string>): Promise<void> {
    const file = new ZipDeflate(path, { level: LEVEL });
    file.mtime = MODIFIED;
    this.#zip.add(file);
    let batch = '';
    for (const piece of content) {
      batch += piece;
      if (batch.length < BATCH_LENGTH) continue;
      file.push(this.#encoder.encode(batch));
      batch = '';
      await this.afterBatch();
    }
    file.push(this.#encoder.encode(batch), true);
    await this.afterBatch();
  }

  end(): Uint8Array {
    this.#zip.end();
    const bytes = new Uint8Array(this.#chunks.reduce((sum, { length }) => sum + length, 0));
    let at = 0;
    for (const chunk of this.#chunks) {
      bytes.set(chunk, at);
      at += chunk.length;
    }
    return bytes;
  }
}
