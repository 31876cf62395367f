import { iconButton } from '../../../dom/buttons.js';
import { make, withAttributes } from '../../../dom/elements.js';
import { branchLabels } from '../../../present/branch-labels.js';
import { keyForType } from '../../../present/labels.js';
import type { RecordField } from '../../../record/field.js';
import { clear, removeKey, renameKey } from '../../../record/operations.js';
import { pick } from '../../../record/pick.js';
import type { SchemaType } from '../../../schema/node.js';
import { resemblesType } from '../../../schema/types.js';
import { isNullOnly } from '../../../schema/union.js';
import type { FieldHost } from './field-host.js';
import { keyInput } from './key-input.js';

interface Switcher {
  labels: string[];
  /** -1 while nothing is picked. */
  shown: number;
  /** Whether it offers to empty the field. */
  clears: boolean;
  pick(index: number): void;
}

/** A value of the wrong type, or that is not in the list. A row has its own button to delete it. */
function isLeftover({ value, schema, schemaSet, isRow }: RecordField): boolean {
  if (
    value === undefined ||
    (value === null && schema.nullable) ||
    (isRow && typeof value !== 'object') ||
    (isRow && value === null)
  )
    return false;
  return (
    !schema.types.some((type) => resemblesType(value, type)) || (schema.choices !== undefined && !schemaSet.fits(value))
  );
}

/** What stands beside a field's input: lists to pick its branch or type, and buttons to rename, move or remove it. */
export class FieldTools {
  #selects: HTMLSelectElement[] = [];
  #switchers: Switcher[] = [];
  #actions: HTMLElement | undefined;
  #actionsKind = '';

  constructor(private readonly host: FieldHost) {}

  /** `isTyping`: a value that is half typed is no leftover. */
  update(isTyping: boolean): void {
    const { editor, field, setting } = this.host;
    if (!editor) return;
    const { resolvedUnions, types } = field.schema;
    if (resolvedUnions.length || types.length > 1 || this.#selects.length) this.#updateSwitchers();
    const signature = this.host.isReadOnly ? '' : setting.onKeyChange ? 'key' : isLeftover(field) ? 'leftover' : '';
    if (signature !== this.#actionsKind && !(isTyping && signature === 'leftover')) {
      this.#actions?.remove();
      this.#actions = signature ? this.#createActions() : undefined;
      this.#actionsKind = signature;
    }
    if (this.#actions && this.#actions.parentNode !== editor.toolHolder) editor.toolHolder.append(this.#actions);
  }

  #describeSwitchers(): Switcher[] {
    const { host } = this;
    const { schema, parent, isRow, isRequired } = host.field;
    const { translate } = host.session;
    if (schema.options.switcher === false) return [];
    const switchers = schema.resolvedUnions.map(({ union, index }, position): Switcher => {
      const offered = [...union.branches.keys()].filter((branch) => !isNullOnly(union.branches[branch] as never));
      const labels = branchLabels(
        offered.map((branch) => union.branches[branch] as never),
        translate,
      );
      const clears =
        position === 0 &&
        schema.type === 'object' &&
        parent !== undefined &&
        ((!isRow && !isRequired) || schema.nullable);
      return {
        labels,
        shown: offered.indexOf(index),
        clears,
        pick: (picked) => host.edit(pick(union, offered[picked] as number)),
      };
    });
    const isOpen = schema.resolvedUnions.some(({ index }) => index < 0);
    const isUnknownKey = host.setting.onKeyChange && !parent?.schema.allows(host.field.step as string);
    if (schema.types.length > 1 && !schema.choices && !isOpen && !isUnknownKey) {
      const labels = schema.types.map((type) => translate(keyForType('label', type)));
      switchers.push({
        labels,
        shown: schema.types.indexOf(schema.type),
        clears: false,
        pick: (picked) => host.edit(pick('type', schema.types[picked] as SchemaType)),
      });
    }
    return switchers;
  }

  #updateSwitchers(): void {
    const { host } = this;
    const { translate } = host.session;
    this.#switchers = this.#describeSwitchers();
    for (const spare of this.#selects.splice(this.#switchers.length)) spare.remove();
    this.#switchers.forEach(({ labels, shown, clears }, position) => {
      const select = (this.#selects[position] ??= this.#createSelect(position));
      const options = [
        ...(shown < 0 || clears ? [[shown < 0 ? translate('choose') : translate('none'), '-1']] : []),
        ...labels.map((label, index) => [label, `${index}`]),
      ];
      if (options.join() !== [...select.options].map(({ textContent, value }) => [textContent, value]).join()) {
        select.replaceChildren(...options.map(([label, value]) => new Option(label, value)));
      }
      select.value = `${shown}`;
      select.disabled = host.isReadOnly;
      withAttributes(select, {
        'aria-label':
          translate('kindOf', { name: host.setting.bareName ?? host.title }) + (position ? ` ${position + 1}` : ''),
      });
      if (select.parentNode !== host.editor?.switcherHolder) {
        if (position) this.#selects[position - 1]?.after(select);
        else host.editor?.switcherHolder.prepend(select);
      }
    });
  }

  #createSelect(position: number): HTMLSelectElement {
    const select = withAttributes(make('select', 'switcher'), { part: 'input select switcher' });
    select.addEventListener('change', () => {
      if (select.value !== '-1') this.#switchers[position]?.pick(Number(select.value));
      else
        this.host.edit(
          this.host.field.schema.nullable
            ? (field, state) => ({ ...removeKey(field, state), state: clear(field, state).state })
            : removeKey,
        );
    });
    return select;
  }

  #createActions(): HTMLElement {
    const { host } = this;
    const { session, setting, engine, path } = host;
    const name = setting.bareName ?? host.title;
    const key = host.field.step as string;
    const remove = iconButton('remove', session.translate('removeValue', { name }), () => {
      if (setting.onKeyChange) setting.onKeyChange(key, undefined);
      host.edit(setting.onKeyChange ? removeKey : clear);
      engine.focusAt(setting.onKeyChange ? path.slice(0, -1) : path);
    });
    const group = host.field.parent?.schema;
    const isMapEntry = setting.onKeyChange && group?.takesFreeKeys;
    const mayRename = isMapEntry && setting.parent?.host.option('disable_properties') !== true;
    const mayMove = group && !host.field.isRow && !(isMapEntry && group.allows(key));
    const move = (): void => void import('./move-form.js').then(({ openMoveForm }) => openMoveForm(host, name));
    const rename =
      mayRename && iconButton('rename', session.translate('renameKey', { name }), () => this.#startRenaming(key));
    return make(
      'span',
      'actions',
      rename,
      mayMove && iconButton('move', session.translate('moveTo', { name }), move),
      remove,
    );
  }

  #startRenaming(key: string): void {
    const { host } = this;
    const { engine, path, setting, session } = host;
    if (host.element.querySelector(':scope > .key-input')) return;
    const close = (at: string): void => {
      form.remove();
      engine.focusAt([...path.slice(0, -1), at]);
    };
    const form = keyInput(
      setting.parent?.host as FieldHost,
      {
        label: session.translate('renameKey', { name: key }),
        action: session.translate('rename'),
        current: key,
        cancel: () => close(key),
      },
      (to) => {
        setting.onKeyChange?.(key, to);
        if (to !== key) host.edit(renameKey(to));
        close(to);
      },
    );
    host.element.prepend(form);
    form.querySelector('input')?.select();
    form.querySelector('input')?.focus();
  }
}
