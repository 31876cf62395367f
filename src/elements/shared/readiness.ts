/** A promise that is replaced when new work starts after it has settled. Until then, those who wait keep waiting. */
export class Readiness {
  promise!: Promise<void>;
  isSettled = true;
  #resolve!: () => void;
  #reject!: (error: Error) => void;

  constructor() {
    this.renew();
  }

  renew(): void {
    if (!this.isSettled) return;
    this.isSettled = false;
    this.promise = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    // A page need not listen: the element shows the failure itself.
    this.promise.catch(() => undefined);
  }

  settle(error?: Error): void {
    this.renew();
    this.isSettled = true;
    if (error) this.#reject(error);
    else this.#resolve();
  }
}
