import type { BuilderField } from '../../builder/field.js';
import type { Finding } from '../../lint/options.js';
import type { Result } from '../../lint/run.js';
import { toPointer } from '../../source/path.js';
import { PointerController } from '../schema-form/pointer-controller.js';
import type { LintProperties } from '../schema-lint/properties.js';

/**
 * The findings by the row that shows them. They stay with their row while its key is typed, and nothing comes or goes
 * in the middle of a click, which would then miss its button.
 */
export class PlacedFindings {
  readonly #pointer: PointerController;
  #results: readonly Result[] = [];
  #placedFor: unknown[] = [];
  #byRow: Finding[][] = [];
  #rows = new Map<BuilderField, number>();

  constructor(host: LintProperties) {
    this.#pointer = new PointerController(host);
    for (const type of ['pointerup', 'pointercancel'])
      host.addEventListener(type, () => setTimeout(() => host.requestUpdate()));
  }

  /** Each finding goes to the innermost of the rows that it is about, and else to the first. */
  update(rows: BuilderField[], results: readonly Result[], revision: number): void {
    if (!this.#pointer.isDown) this.#results = results;
    this.#rows = new Map(rows.map((field, index) => [field, index]));
    const inputs = [this.#results, revision, rows.length];
    if (inputs.every((input, index) => input === this.#placedFor[index])) return;
    this.#placedFor = inputs;
    this.#byRow = rows.map(() => []);
    const rowByPointer = new Map(rows.map(({ path }, index) => [toPointer(path), index]));
    for (const { finding, report } of this.#results) {
      const { path } = report;
      const around = [...path.keys()].map((cut) => rowByPointer.get(toPointer(path.slice(0, path.length - cut))));
      this.#byRow[around.find((index) => index !== undefined) ?? 0]?.push(finding);
    }
  }

  /** The errors come first. */
  at(field: BuilderField): Finding[] {
    const findings = this.#byRow[this.#rows.get(field) ?? -1] ?? [];
    return findings.toSorted((a, b) => a.severity.localeCompare(b.severity));
  }
}
