/** Stops work that has been scheduled. It does nothing if the work has run. */
export type Cancel = () => void;

/** The session's only access to time. A page gives the browser's timers, and a test its own. */
export interface Timers {
  after(milliseconds: number, work: () => void): Cancel;
  /** Runs once what is drawn now has been painted. */
  afterPaint(work: () => void): Cancel;
}
