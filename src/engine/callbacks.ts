// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each event has its own argument
export type Callback = (argument?: any) => void;

/** A page's callbacks, by the name of an event or by a path. */
export class Callbacks {
  readonly byName = new Map<string, Callback[]>();
  readonly #running = new Set<Callback>();

  get isCalling(): boolean {
    return this.#running.size > 0;
  }

  add(name: string, callback: Callback): void {
    this.byName.set(name, [...(this.byName.get(name) ?? []), callback]);
  }

  /** With no callback, all of that name go. With no name, all go. */
  remove(name?: string, callback?: Callback): void {
    if (!name) return this.byName.clear();
    const kept = this.byName.get(name)?.filter((other) => callback && other !== callback);
    if (kept?.length) this.byName.set(name, kept);
    else this.byName.delete(name);
  }

  /** A callback is not called for what it does itself, so no chain of them is endless. One that throws stops no other. */
  call(name: string, self: unknown, argument?: unknown, callbacks = this.byName.get(name)): void {
    for (const callback of callbacks ?? []) {
      if (this.#running.has(callback)) continue;
      this.#running.add(callback);
      try {
        callback.call(self, argument);
      } catch (error) {
        reportError(error);
      }
      this.#running.delete(callback);
    }
  }
}
