import type { CSSResult } from 'lit';
import { adoptStyles } from '../../../dom/adopt-styles.js';
import type { FieldHost } from './field-host.js';
import type { Widget } from './widget.js';

/** Something beside a field, whichever widget draws it. It lasts as long as that widget. */
export interface AddOn {
  /** After each update of the field. */
  update(isTyping: boolean): void;
  /** When errors are shown. What appears only then moves nothing under a click. */
  showNotes?(): void;
  /** Its elements inside the field go with the widget. */
  destroy?(): void;
}

export interface AddOnClass {
  new (host: FieldHost, widget: Widget): AddOn;
  readonly styles: readonly CSSResult[];
  /** It is asked of every field, each time that its widget is built, so it has to be quick. */
  appliesTo(host: FieldHost): boolean;
}

/** The add-ons that have been loaded. The table that names them is `add-on-table.ts`. */
export const loadedAddOns = new Set<AddOnClass>();

export function createAddOns(host: FieldHost, widget: Widget): AddOn[] {
  const classes = [...loadedAddOns].filter((Class) => Class.appliesTo(host));
  for (const styles of classes.flatMap((Class) => Class.styles)) adoptStyles(host.form.styleRoot, styles);
  return classes.map((Class) => new Class(host, widget));
}
