import type { SheetProgress } from './sheet.js';

/** How long work may go on before a page gets to draw and to take input. */
const SLICE_MILLISECONDS = 30;

/** A message, unlike a timer, is not delayed in a tab in the background. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

/** Awaited between the steps of long work, with the share that is done. It rejects once the work is cancelled. */
export type Checkpoint = (share: number) => Promise<void>;

export function createCheckpoint({ signal, onProgress }: SheetProgress): Checkpoint {
  let sliceStart = performance.now();
  return async (share) => {
    onProgress?.(share);
    if (performance.now() - sliceStart > SLICE_MILLISECONDS) {
      await nextTask();
      sliceStart = performance.now();
    }
    signal?.throwIfAborted();
  };
}
