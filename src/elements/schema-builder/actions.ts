import type { BuilderField } from '../../builder/field.js';
import {
  addField,
  canHold,
  copyField,
  deleteField,
  fieldAfter,
  fieldOf,
  groupField,
  moveField,
  ungroupField,
  type SchemaEdit,
} from '../../builder/operations.js';
import { builderTexts } from '../../locales/features/builder.js';
import type { LintProperties } from '../schema-lint/properties.js';

/** Where the focus goes after an edit: to the title's input, or to what a selector finds in the open field's row. */
export type FocusTarget = 'title' | `.${string}`;

export interface ActionOutcome {
  edit: SchemaEdit;
  focus: FocusTarget;
  announcement?: string;
}

/** The edits that the list's buttons make. */
export class FieldActions {
  constructor(
    private readonly host: LintProperties,
    private readonly perform: (outcome: ActionOutcome) => void,
  ) {}

  get #text(): ReturnType<typeof builderTexts> {
    return builderTexts(this.host.localization.translate);
  }

  add(group: BuilderField): void {
    this.perform({ edit: addField(group, this.#text('builderNewField'), this.host.profile), focus: 'title' });
  }

  copy(field: BuilderField): void {
    this.perform({
      edit: copyField(field, this.#text('builderCopyOf', { name: field.title }), this.host.profile),
      focus: 'title',
    });
  }

  delete(field: BuilderField): void {
    this.perform({
      edit: deleteField(field),
      focus: '.name',
      announcement: this.#text('builderDeleted', { name: field.title }),
    });
  }

  canGroup(field: BuilderField): boolean {
    const { profile } = this.host;
    return (
      profile === 'general' ||
      (field.kind !== 'group' && (field.parent?.kindsWithin(profile).includes('group') ?? false))
    );
  }

  group(field: BuilderField): void {
    this.perform({ edit: groupField(field, this.#text('builderNewGroup'), this.host.profile), focus: 'title' });
  }

  ungroup(field: BuilderField): void {
    this.perform({ edit: ungroupField(field, this.host.profile), focus: '.name' });
  }

  canHold(group: BuilderField, field: BuilderField): boolean {
    return canHold(group, field, this.host.profile);
  }

  move(field: BuilderField, group: BuilderField, before: BuilderField | undefined, focus: FocusTarget): void {
    const isInPlace = before === field || (group === field.parent && before === fieldAfter(field));
    if (isInPlace) return;
    const edit = moveField(field, group, before?.key, this.host.profile);
    const moved = fieldOf(edit);
    const fields = moved.parent?.children ?? [];
    const values = { name: field.title, number: fields.indexOf(moved) + 1, count: fields.length };
    this.perform({ edit, focus, announcement: this.#text('builderMoved', values) });
  }

  /** One place up, or down. */
  shift(field: BuilderField, direction: -1 | 1, focus: FocusTarget): void {
    const group = field.parent as BuilderField;
    const index = group.children.indexOf(field);
    if (group.children[index + direction])
      this.move(field, group, group.children[direction < 0 ? index - 1 : index + 2], focus);
  }
}
