import { movesInAllRows, moveValues, targetsFor } from '../record/move.js';
import type { Path } from '../source/path.js';
import { titleTrail } from '../validate/labels.js';
import { iconButton, textButton } from './buttons.js';
import { make, withAttributes } from './dom.js';
import type { Field } from './field.js';

/** Opens, inside a field, the list of fields that its value can move to. */
export function openMoveForm(field: Field, name: string): void {
  const { session, engine, element } = field;
  const { say } = session;
  const source = field.current();
  if (source.value === undefined || element.querySelector(':scope > .key-input')) return;
  const targets = targetsFor(source);
  const select = withAttributes(engine.theme.getSelectInput(), { 'aria-label': say('moveTo', { name }) });
  engine.theme.setSelectOptions(
    select,
    targets.length ? targets.map((target) => titleTrail(target, say)) : [say('noEmptyField')],
  );

  const inAllRows = Object.assign(engine.theme.getCheckbox(), { checked: true });
  const allRowsOption = make('label', 'option', inAllRows, make('span', '', say('inAllRows')));
  const target = (): Path => targets[select.selectedIndex]?.path ?? [];
  const showOption = (): void => void (allRowsOption.hidden = movesInAllRows(field.current(), target()).length < 2);
  select.addEventListener('change', showOption);
  showOption();

  const close = (focusAt: Path): void => {
    form.remove();
    engine.focusAt(focusAt);
  };
  const move = (): void => {
    const to = target();
    // The list may be out of date, and a move must never write over a value.
    if (
      field.current().value === undefined ||
      !targetsFor(field.current()).some(({ path }) => path.join() === to.join())
    )
      return close(field.path);
    session.edit(
      [],
      moveValues(!allRowsOption.hidden && inAllRows.checked ? movesInAllRows(field.current(), to) : [[field.path, to]]),
    );
    close(to);
  };
  const line = make(
    'div',
    'line',
    select,
    targets.length > 0 && textButton(say('move'), move, 'move'),
    iconButton('remove', say('cancel'), () => close(field.path)),
  );
  const form = make('div', 'key-input', line, allRowsOption);
  element.append(form);
  select.focus();
}
