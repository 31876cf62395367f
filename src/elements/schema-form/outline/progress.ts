import { countLeftToFill } from '../../../present/left-to-fill.js';
import type { EditingSession } from '../../../session/session.js';
import type { Path } from '../../../source/path.js';
import type { ValidationError } from '../../../validate/error.js';
import { entryFinder, outlineEntries, type DrawnKeys, type OutlineEntry } from './entries.js';

export interface SectionProgress extends OutlineEntry {
  /** The errors that the error table lists. */
  errorCount: number;
  /** The empty fields that block the save, and that show no error yet. */
  leftToFill: number;
}

export interface FormProgress {
  sections: SectionProgress[];
  /** Of the whole record. */
  leftToFill: number;
  indexOf(path: Path): number | undefined;
}

/** The outline's sections, each with what stands in the way of the save. Nothing is counted twice. */
export function progressOf(session: EditingSession, drawnKeys: DrawnKeys): FormProgress {
  const { root } = session.store;
  const { all, shown } = session.errors;
  const entries = outlineEntries(root, session, drawnKeys);
  const indexOf = entryFinder(entries);
  const bySection = (errors: ValidationError[]): ValidationError[][] => {
    const groups = entries.map((): ValidationError[] => []);
    for (const error of errors) groups[indexOf(error.path) ?? -1]?.push(error);
    return groups;
  };

  const isListed = new Set(shown.listed);
  const unlisted = all.filter((error) => !isListed.has(error));
  const listedBySection = bySection(shown.listed);
  const unlistedBySection = bySection(unlisted);
  const sections = entries.map((entry, index) => ({
    ...entry,
    errorCount: listedBySection[index]?.length ?? 0,
    leftToFill: countLeftToFill(root, unlistedBySection[index] ?? []),
  }));
  return { sections, leftToFill: countLeftToFill(root, unlisted), indexOf };
}

/** The sections of the view. A reader has nothing to fill in or to fix. */
export function withoutCounts(entries: OutlineEntry[]): FormProgress {
  const sections = entries.map((entry) => ({ ...entry, errorCount: 0, leftToFill: 0 }));
  return { sections, leftToFill: 0, indexOf: entryFinder(entries) };
}
