import type { RecordField } from '../../../record/field.js';
import { resemblesType } from '../../../schema/types.js';
import { isContainer } from '../../../source/json.js';
import { createFieldButtons } from './field-buttons.js';
import type { FieldHost } from './field-host.js';
import { Switchers } from './switchers.js';

/** Which buttons a field has: none, those of a key that the schema does not name, or of a value that does not fit. */
type ButtonKind = 'none' | 'key' | 'leftover';

/** A value of the wrong type, or that is not in the list. */
function isLeftover({ value, schema, schemaSet, isRow }: RecordField): boolean {
  const isEmpty = value === undefined || (value === null && schema.nullable);
  // A row has its own button to delete it.
  const isPlainRow = isRow && !isContainer(value);
  if (isEmpty || isPlainRow) return false;
  const hasWrongType = !schema.types.some((type) => resemblesType(value, type));
  return hasWrongType || (schema.choices !== undefined && !schemaSet.fits(value));
}

/** What stands beside a field's input: selects to pick its branch or type, and buttons to rename, move or remove it. */
export class FieldTools {
  #switchers: Switchers | undefined;
  #buttons: HTMLElement | undefined;
  #buttonKind: ButtonKind = 'none';

  constructor(private readonly host: FieldHost) {}

  update(isTyping: boolean): void {
    const { widget, field } = this.host;
    if (!widget) return;
    const hasAlternatives = field.schema.resolvedUnions.length > 0 || field.schema.types.length > 1;
    if (hasAlternatives) this.#switchers ??= new Switchers(this.host);
    this.#switchers?.update(widget.switcherHolder);

    const kind = this.#wantedButtons();
    // A value that is half typed is no leftover.
    const isTooEarly = isTyping && kind === 'leftover';
    if (kind !== this.#buttonKind && !isTooEarly) {
      this.#buttons?.remove();
      this.#buttons = kind === 'none' ? undefined : createFieldButtons(this.host);
      this.#buttonKind = kind;
    }
    if (this.#buttons && this.#buttons.parentNode !== widget.toolHolder) widget.toolHolder.append(this.#buttons);
  }

  #wantedButtons(): ButtonKind {
    const { isReadOnly, options, field } = this.host;
    if (isReadOnly) return 'none';
    if (options.onKeyChange) return 'key';
    return isLeftover(field) ? 'leftover' : 'none';
  }
}
