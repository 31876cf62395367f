import type { EditedPart } from '../../../session/notifier.js';
import { startsWith, type Path } from '../../../source/path.js';

/** Tells each field what the latest change of the record means for it. */
export class Redraw {
  /** While inputs are swapped, the focus leaves them although the person has not. */
  isRunning = false;
  #edited: EditedPart | undefined;
  #typingAt: Path | undefined;

  /** Where a person is typing, if they are. */
  get typingAt(): Path | undefined {
    return this.#typingAt;
  }

  /** Draws the result of an edit, or with no `edited` of a change of anything at all. */
  run(edited: EditedPart | undefined, draw: () => void): void {
    const wasRunning = this.isRunning;
    this.#edited = edited;
    this.#typingAt = edited?.isTyping ? edited.path : undefined;
    this.isRunning = true;
    try {
      draw();
    } finally {
      this.isRunning = wasRunning;
    }
  }

  endTyping(): void {
    this.#typingAt = undefined;
  }

  /** Whether a person is typing at this path or below it. Its widget then stays, so no input goes from under them. */
  isTypingWithin(path: Path): boolean {
    return this.#typingAt !== undefined && startsWith(this.#typingAt, path);
  }

  /** Whether the value at a path may be another one altogether, so that what its input remembers is out of date. */
  isReplaced(path: Path): boolean {
    if (!this.isRunning) return false;
    const edited = this.#edited;
    return !edited || (edited.shift !== undefined && startsWith(path, edited.path));
  }

  /** Whether the field at a path needs an update even if its value is the same. */
  isAffected(path: Path): boolean {
    const leadsToEdit = this.#edited !== undefined && startsWith(this.#edited.path, path);
    return leadsToEdit || this.isReplaced(path);
  }
}
