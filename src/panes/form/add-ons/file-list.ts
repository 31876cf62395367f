import { withAttributes } from '../../../dom/elements.js';
import { fileTexts } from '../../../locales/features/files.js';
import { mayBeFile } from '../../../present/file-fields.js';
import type { RecordField } from '../../../record/field.js';
import { appendFiles } from '../../../session/files/place-files.js';
import { Transfers } from '../../../session/files/transfers.js';
import type { AddOn } from '../field/add-ons.js';
import type { FieldHost } from '../field/field-host.js';
import type { Widget } from '../field/widget.js';
import { FileChooser, type Destination } from '../widgets/file/chooser.js';
import { roomIn } from '../widgets/file/destination.js';
import { fileStyles } from '../widgets/file/file.styles.js';
import { intakeFor } from '../widgets/file/intake.js';
import { ListLayout } from '../layouts/list.js';

function isFile({ schema }: RecordField): boolean {
  return schema.parts.some(mayBeFile) && !schema.readOnly;
}

/** The field that would hold a file in the list's next row: the row itself, or its field with `multiple`. */
function nextFileField(list: RecordField): RecordField | undefined {
  const row = list.child(Array.isArray(list.value) ? list.value.length : 0);
  if (isFile(row)) return row;
  const members = [...row.schema.keys].map((key) => row.child(key));
  return members.find((member) => member.schema.options.multiple === true && isFile(member));
}

function destinationIn(host: FieldHost): Destination | undefined {
  const list = host.current();
  const field = nextFileField(list);
  const intake = field && intakeFor(field, host);
  if (!field || !intake) return undefined;
  const inRow = field.path.slice(list.path.length + 1);
  // Files that are under way have their rows coming.
  const underWay = Transfers.of(host.form.session).at(host.path)?.files.length ?? 0;
  return {
    ...intake,
    room: roomIn(list) - underWay,
    fits: (now) => now.schema.type === 'array' && intake.fits(nextFileField(now) ?? now),
    editFor: (now, texts) => appendFiles(now, inRow, texts),
  };
}

/** Below a list of files, a chooser that takes several at once and adds a row for each. */
export default class FileListAddOn implements AddOn {
  static readonly styles = fileStyles;

  static appliesTo(host: FieldHost): boolean {
    const { widget, field } = host;
    return (
      widget instanceof ListLayout && widget.mayAdd && !field.schema.tupleLength && destinationIn(host) !== undefined
    );
  }

  readonly #chooser: FileChooser;

  constructor(
    host: FieldHost,
    private readonly list: Widget,
  ) {
    this.#chooser = new FileChooser(host, () => destinationIn(host));
    const caption = fileTexts(host.form.session.translate)('chooseFiles');
    this.#chooser.setCaption(caption);
    withAttributes(this.#chooser.input, { 'aria-label': `${caption}: ${host.name}` });
    this.#chooser.takeDropsOn(this.#chooser.element);
  }

  update(): void {
    const { element } = this.#chooser;
    const body = this.list.input.querySelector(':scope > .body');
    // A folded list builds its body when it is first opened.
    if (body?.hasChildNodes() && !element.parentNode) body.append(element);
    this.#chooser.showTransfer();
  }

  destroy(): void {
    this.#chooser.destroy();
  }
}
