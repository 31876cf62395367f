import type { SheetProgress } from '../sheet.js';

const SLICE_MS = 25;

/** A message, unlike a timer, is not held back in a tab that is out of sight. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

/** Breaks long work into slices. Between them a page can draw and take keys, and the work can be cancelled. */
export class Pacer {
  #sliceEnd = performance.now() + SLICE_MS;

  constructor(readonly progress: SheetProgress) {}

  async step(share: number): Promise<void> {
    if (performance.now() >= this.#sliceEnd) {
      this.progress.onProgress?.(share);
      await nextTask();
      this.#sliceEnd = performance.now() + SLICE_MS;
    }
    this.progress.signal?.throwIfAborted();
  }

  finish(): void {
    this.progress.onProgress?.(1);
  }
}
