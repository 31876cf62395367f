import { clear, removeKey, renameKey } from '../record/operations.js';
import { pick } from '../record/pick.js';
import type { Place } from '../record/place.js';
import type { SchemaType } from '../schema/node.js';
import { resemblesType } from '../schema/types.js';
import { isNullOnly } from '../schema/union.js';
import { keyForType } from '../validate/labels.js';
import { branchLabels } from './branch-labels.js';
import { iconButton } from './buttons.js';
import { make, withAttributes } from './dom.js';
import type { Field } from './field.js';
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
function isLeftover({ value, shape, slot, isRow }: Place): boolean {
  if (
    value === undefined ||
    (value === null && shape.nullable) ||
    (isRow && typeof value !== 'object') ||
    (isRow && value === null)
  )
    return false;
  return !shape.types.some((type) => resemblesType(value, type)) || (shape.choices !== undefined && !slot.fits(value));
}

/** What stands beside a field's input: lists to pick its branch or type, and buttons to rename, move or remove it. */
export class FieldTools {
  #selects: HTMLSelectElement[] = [];
  #switchers: Switcher[] = [];
  #actions: HTMLElement | undefined;
  #actionsLook = '';

  constructor(private readonly field: Field) {}

  /** `isTyping`: a value that is half typed is no leftover. */
  update(isTyping: boolean): void {
    const { editor, place, setting } = this.field;
    if (!editor) return;
    const { forks, types } = place.shape;
    if (forks.length || types.length > 1 || this.#selects.length) this.#updateSwitchers();
    const look = this.field.isReadOnly ? '' : setting.onKeyChange ? 'key' : isLeftover(place) ? 'leftover' : '';
    if (look !== this.#actionsLook && !(isTyping && look === 'leftover')) {
      this.#actions?.remove();
      this.#actions = look ? this.#createActions() : undefined;
      this.#actionsLook = look;
    }
    if (this.#actions && this.#actions.parentNode !== editor.toolHolder) editor.toolHolder.append(this.#actions);
  }

  #describeSwitchers(): Switcher[] {
    const { field } = this;
    const { shape, parent, isRow, isRequired } = field.place;
    const { say } = field.session;
    if (shape.options.switcher === false) return [];
    const switchers = shape.forks.map(({ union, index }, position): Switcher => {
      const offered = [...union.branches.keys()].filter((branch) => !isNullOnly(union.branches[branch] as never));
      const labels = branchLabels(
        offered.map((branch) => union.branches[branch] as never),
        say,
      );
      const clears =
        position === 0 &&
        shape.type === 'object' &&
        parent !== undefined &&
        ((!isRow && !isRequired) || shape.nullable);
      return {
        labels,
        shown: offered.indexOf(index),
        clears,
        pick: (picked) => field.edit(pick(union, offered[picked] as number)),
      };
    });
    const isOpen = shape.forks.some(({ index }) => index < 0);
    const isUnknownKey = field.setting.onKeyChange && !parent?.shape.allows(field.place.step as string);
    if (shape.types.length > 1 && !shape.choices && !isOpen && !isUnknownKey) {
      const labels = shape.types.map((type) => say(keyForType('label', type)));
      switchers.push({
        labels,
        shown: shape.types.indexOf(shape.type),
        clears: false,
        pick: (picked) => field.edit(pick('type', shape.types[picked] as SchemaType)),
      });
    }
    return switchers;
  }

  #updateSwitchers(): void {
    const { field } = this;
    const { say } = field.session;
    this.#switchers = this.#describeSwitchers();
    for (const spare of this.#selects.splice(this.#switchers.length)) spare.remove();
    this.#switchers.forEach(({ labels, shown, clears }, position) => {
      const select = (this.#selects[position] ??= this.#createSelect(position));
      const options = [
        ...(shown < 0 || clears ? [[shown < 0 ? say('choose') : say('none'), '-1']] : []),
        ...labels.map((label, index) => [label, `${index}`]),
      ];
      if (options.join() !== [...select.options].map(({ textContent, value }) => [textContent, value]).join()) {
        select.replaceChildren(...options.map(([label, value]) => new Option(label, value)));
      }
      select.value = `${shown}`;
      select.disabled = field.isReadOnly;
      withAttributes(select, {
        'aria-label':
          say('kindOf', { name: field.setting.bareName ?? field.title }) + (position ? ` ${position + 1}` : ''),
      });
      if (select.parentNode !== field.editor?.switcherHolder) {
        if (position) this.#selects[position - 1]?.after(select);
        else field.editor?.switcherHolder.prepend(select);
      }
    });
  }

  #createSelect(position: number): HTMLSelectElement {
    const select = withAttributes(make('select', 'switcher'), { part: 'input select switcher' });
    select.addEventListener('change', () => {
      if (select.value !== '-1') this.#switchers[position]?.pick(Number(select.value));
      else
        this.field.edit(
          this.field.place.shape.nullable
            ? (place, state) => ({ ...removeKey(place, state), state: clear(place, state).state })
            : removeKey,
        );
    });
    return select;
  }

  #createActions(): HTMLElement {
    const { field } = this;
    const { session, setting, engine, path } = field;
    const name = setting.bareName ?? field.title;
    const key = field.place.step as string;
    const remove = iconButton('remove', session.say('removeValue', { name }), () => {
      if (setting.onKeyChange) setting.onKeyChange(key, undefined);
      field.edit(setting.onKeyChange ? removeKey : clear);
      engine.focusAt(setting.onKeyChange ? path.slice(0, -1) : path);
    });
    const group = field.place.parent?.shape;
    const isMapEntry = setting.onKeyChange && group?.takesFreeKeys;
    const mayRename = isMapEntry && setting.parent?.field.option('disable_properties') !== true;
    const mayMove = group && !field.place.isRow && !(isMapEntry && group.allows(key));
    const move = (): void => void import('./move-form.js').then(({ openMoveForm }) => openMoveForm(field, name));
    const rename =
      mayRename && iconButton('rename', session.say('renameKey', { name }), () => this.#startRenaming(key));
    return make(
      'span',
      'actions',
      rename,
      mayMove && iconButton('move', session.say('moveTo', { name }), move),
      remove,
    );
  }

  #startRenaming(key: string): void {
    const { field } = this;
    const { engine, path, setting, session } = field;
    if (field.element.querySelector(':scope > .key-input')) return;
    const close = (at: string): void => {
      form.remove();
      engine.focusAt([...path.slice(0, -1), at]);
    };
    const form = keyInput(
      setting.parent?.field as Field,
      {
        label: session.say('renameKey', { name: key }),
        action: session.say('rename'),
        current: key,
        cancel: () => close(key),
      },
      (to) => {
        setting.onKeyChange?.(key, to);
        if (to !== key) field.edit(renameKey(to));
        close(to);
      },
    );
    field.element.prepend(form);
    form.querySelector('input')?.select();
    form.querySelector('input')?.focus();
  }
}
