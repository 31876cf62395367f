import { LookupError } from './error.js';

/** What a service allows one visitor. */
export interface RateLimit {
  /** The least time between the starts of two requests, in milliseconds. */
  interval: number;
  oneAtATime?: boolean;
}

/** A search waits out a pause up to this long. During a longer one it fails at once, so that the person is told. */
const MAX_WAIT = 3000;

/** Lets the requests to one service start in turn, within its limit. */
export class Pace {
  /** Each starts or refuses one request, oldest first. */
  readonly #waiting = new Set<(refusal?: LookupError) => void>();
  #running = 0;
  #nextStart = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly limit: RateLimit) {}

  /** A request that is aborted while it waits is never sent, and uses up nothing. */
  async run<T>(request: () => Promise<T>, signal: AbortSignal): Promise<T> {
    await this.#turn(signal);
    try {
      signal.throwIfAborted();
      return await untilAborted(request(), signal);
    } finally {
      this.#running--;
      this.#advance();
    }
  }

  /** Starts nothing for a while, as the service has asked. */
  pause(milliseconds: number): void {
    this.#nextStart = Math.max(this.#nextStart, performance.now() + milliseconds);
  }

  #turn(signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    return new Promise((resolve, reject) => {
      const leave = (refusal?: unknown): void => {
        this.#waiting.delete(leave);
        signal.removeEventListener('abort', onAbort);
        if (refusal === undefined) resolve();
        else reject(refusal);
      };
      const onAbort = (): void => leave(signal.reason);
      signal.addEventListener('abort', onAbort);
      this.#waiting.add(leave);
      this.#advance();
    });
  }

  #advance(): void {
    clearTimeout(this.#timer);
    for (const leave of this.#waiting) {
      const wait = this.#nextStart - performance.now();
      if (wait > MAX_WAIT) {
        leave(new LookupError('tooMany', `The service takes no request for ${Math.ceil(wait / 1000)} seconds.`));
        continue;
      }
      if (this.limit.oneAtATime && this.#running) return;
      if (wait > 0) {
        this.#timer = setTimeout(() => this.#advance(), wait);
        return;
      }
      this.#running++;
      this.pause(this.limit.interval);
      leave();
    }
  }
}

/** A page may wrap `fetch` in a function that drops the signal. Such a request must not hold up the others. */
function untilAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason), { once: true });
    work.then(resolve, reject);
  });
}

const paces = new Map<string, Pace>();

/** One for each name on the whole page, as a limit counts the requests of all fields and forms. */
export function paceOf(name: string, limit: RateLimit): Pace {
  const pace = paces.get(name) ?? new Pace(limit);
  paces.set(name, pace);
  return pace;
}
