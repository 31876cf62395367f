/**
 * The module script comes in two halves. What is tagged as deferred is undefined until the second has loaded, and so is
 * all that only such code uses. Every other build is whole from the start.
 */

import { InputError } from './input-error.js';

/** The build of the module script defines it. */
declare const importDeferredChunk: ((query: string) => Promise<unknown>) | undefined;

/** Long enough to compile code that has arrived, and too short to be felt on a slow connection. */
const BRIEF_WAIT_MS = 50;

let isLoaded = typeof importDeferredChunk === 'undefined';
let loading: Promise<void> | undefined;
let failures = 0;

export function hasDeferredCode(): boolean {
  return isLoaded;
}

async function importDeferredCode(): Promise<void> {
  try {
    // A browser may remember that an address has failed.
    await importDeferredChunk?.(failures ? `?try=${failures + 1}` : '');
    isLoaded = true;
  } catch {
    failures++;
    loading = undefined;
    throw new InputError('scriptFailed');
  }
}

/** It rejects if the code cannot be fetched. The next call then tries again. */
export async function loadDeferredCode(): Promise<void> {
  if (isLoaded) return;
  loading ??= importDeferredCode();
  await loading;
}

/** Starts the fetch. Whoever needs the code asks for it again, and hears then if it has failed. */
export function prefetchDeferredCode(): void {
  loadDeferredCode().catch(() => undefined);
}

/** Waits for a fetch that has begun, but only briefly. Drawing first would hold up code that is all but there. */
export async function awaitImminentCode(): Promise<void> {
  if (isLoaded || !loading) return;
  await Promise.race([loading.catch(() => undefined), new Promise((resolve) => setTimeout(resolve, BRIEF_WAIT_MS))]);
}
