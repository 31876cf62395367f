import { fileTexts } from '../../locales/features/files.js';
import type { RecordField } from '../../record/field.js';
import { PathMap } from '../../record/path-map.js';
import { equal, type Json } from '../../source/json.js';
import { startsWith, type Path } from '../../source/path.js';
import type { SessionChange } from '../notifier.js';
import type { EditingSession } from '../session.js';
import type { Unfinished } from '../unfinished-input.js';
import { ChosenFiles } from './chosen-files.js';
import { Transfer, type TransferPlan } from './transfer.js';

/** A transfer, with its field as of the session's last notification. */
interface Running {
  transfer: Transfer;
  field: RecordField;
}

/** The outermost list or map around a field. While that is the same, the field's path means the same field. */
function surroundingsOf(field: RecordField): Json | undefined {
  const movable = field.lineage().find(({ parent, isDeclared }) => parent && !isDeclared);
  return movable?.parent?.value;
}

function reasonInWords(reason: unknown): string {
  const text = typeof reason === 'object' && reason !== null ? Reflect.get(reason, 'message') : reason;
  return typeof text === 'string' ? text : '';
}

/**
 * The reads and uploads of one session. They belong to no widget, which may be gone long before they end. Each is
 * unfinished input of the session, and so blocks the submit and follows its row.
 */
export class Transfers {
  static readonly #bySession = new WeakMap<EditingSession, Transfers>();

  static of(session: EditingSession): Transfers {
    const transfers = Transfers.#bySession.get(session) ?? new Transfers(session);
    Transfers.#bySession.set(session, transfers);
    return transfers;
  }

  /** Called when progress or problems change, which the session does not report. */
  readonly watchers = new Set<() => void>();
  readonly chosen = new ChosenFiles();
  readonly #running = new Map<Unfinished, Running>();
  #problems = new PathMap<string[]>();

  private constructor(private readonly session: EditingSession) {
    session.subscribe((change) => this.#onChange(change));
  }

  at(path: Path): Transfer | undefined {
    const entry = this.session.errors.unfinished.at('file', path);
    return entry && this.#running.get(entry)?.transfer;
  }

  /** Why files that were last chosen here are not in the record. They block nothing. */
  problemsAt(path: Path): readonly string[] {
    return this.#problems.get(path) ?? [];
  }

  setProblems(path: Path, problems: string[]): void {
    this.#problems = problems.length ? this.#problems.with(path, problems) : this.#problems.without(path);
    this.#tellWatchers();
  }

  /** It takes the place of a transfer to the same field. In a list, the files join those under way. */
  start(path: Path, files: File[], plan: TransferPlan): void {
    const earlier = this.at(path);
    if (earlier && !earlier.isDone && this.session.store.root.at(path).schema.type === 'array') {
      earlier.files.push(...files);
      return this.#tellWatchers();
    }
    this.#forget(path);
    const transfer = new Transfer(files, plan);
    this.#block(path, transfer);
    void transfer.run(() => {
      this.#storeFinished();
      this.#tellWatchers();
    });
  }

  cancel(path: Path): void {
    this.#forget(path);
    this.session.errors.endUnfinished('file', path);
    this.#tellWatchers();
  }

  #forget(path: Path): void {
    const entry = this.session.errors.unfinished.at('file', path);
    const transfer = this.at(path);
    if (entry) this.#running.delete(entry);
    transfer?.abort();
  }

  #block(path: Path, transfer: Transfer): void {
    const { errors, store, translate } = this.session;
    const field = store.root.at(path);
    const entry = { text: fileTexts(translate)('waitForFile'), stored: field.value };
    errors.unfinished.set('file', path, entry);
    this.#running.set(entry, { transfer, field });
    errors.changed(0);
  }

  #onChange(change: SessionChange): void {
    if (!this.#running.size && !this.#problems.size) return;
    this.#moveProblems(change);
    const entries = this.session.errors.unfinished.all('file')?.entries() ?? [];
    const paths = new Map(entries.map(([path, entry]) => [entry, path]));
    const ended: Running[] = [];
    for (const [entry, running] of this.#running) {
      const path = paths.get(entry);
      if (path) running.field = this.session.store.root.at(path);
      else ended.push(running);
      if (!path) this.#running.delete(entry);
    }
    for (const running of ended) this.#resumeOrAbort(running, change);
    for (const { transfer, field } of this.#running.values()) {
      if (!transfer.plan.fits(field)) this.cancel(field.path);
    }
    // An edit must not be made while the subscribers hear of another.
    queueMicrotask(() => this.#storeFinished());
    this.#tellWatchers();
  }

  /** A problem follows its row, and is over once its field is edited. */
  #moveProblems({ redraw }: SessionChange): void {
    if (!redraw) return;
    if (redraw === 'all') this.#problems = new PathMap();
    else if (redraw.shift) this.#problems = this.#problems.shifted(redraw.shift);
    else this.#problems = this.#problems.shifted((path) => (startsWith(path, redraw.path) ? undefined : path));
  }

  /** Undo and the code mode end all unfinished input. A transfer goes on if they have left its field alone. */
  #resumeOrAbort({ transfer, field }: Running, { redraw, edited, opened }: SessionChange): void {
    const isRecordRewritten = redraw === 'all' && edited && !opened;
    if (!isRecordRewritten) return transfer.abort();
    const now = this.session.store.root.at(field.path);
    if (equal(now.value, field.value) && equal(surroundingsOf(now), surroundingsOf(field))) {
      this.#block(field.path, transfer);
      // The next undo is meant for the record, not for the transfer.
      this.session.errors.unfinished.latest = undefined;
      return;
    }
    transfer.abort();
    const problem = fileTexts(this.session.translate)('fileInterrupted', { name: namesOf(transfer.files) });
    this.setProblems(field.path, [problem]);
    transfer.plan.announce(problem);
  }

  #storeFinished(): void {
    // An edit would discard text in the code mode that does not parse yet.
    if (this.session.unparsed) return;
    for (const [entry, running] of this.#running) {
      if (!running.transfer.isDone) continue;
      this.#running.delete(entry);
      this.#store(running);
    }
  }

  #store({ transfer: { finished, failed, plan }, field }: Running): void {
    const { session } = this;
    const text = fileTexts(session.translate);
    const failures = failed.map(({ file: { name }, reason }) => {
      return `${text(plan.isUpload ? 'uploadFailed' : 'readFailed', { name })} ${reasonInWords(reason)}`.trim();
    });
    const problems = [...this.problemsAt(field.path), ...failures];
    for (const { file, text: stored } of finished) this.chosen.remember(stored, file);
    // The edit's own notification tells of this too, so the page never sees a valid record that lacks the file.
    session.errors.unfinished.set('file', field.path, undefined);
    if (finished.length) {
      const { path, operation } = plan.editFor(
        field,
        finished.map((result) => result.text),
      );
      session.edit(path, operation);
    } else {
      session.errors.changed(0);
    }
    this.setProblems(field.path, problems);
    const added = finished.length ? [text('fileAdded', { name: namesOf(finished.map(({ file }) => file)) })] : [];
    plan.announce([...problems, ...added].join(' '));
  }

  #tellWatchers(): void {
    for (const watcher of this.watchers) watcher();
  }
}

function namesOf(files: readonly File[]): string {
  return files.map(({ name }) => name).join(', ');
}
