import { iconButton, textButton } from '../../../dom/buttons.js';
import { make, withAttributes } from '../../../dom/elements.js';
import { titleTrail } from '../../../present/labels.js';
import { movesInAllRows, moveValues, targetsFor } from '../../../record/move.js';
import type { Path } from '../../../source/path.js';
import type { FieldHost } from './field-host.js';

/** Opens, inside a field, the list of fields that its value can move to. */
export function openMoveForm(host: FieldHost, name: string): void {
  const { session, engine, element } = host;
  const { translate } = session;
  const source = host.current();
  if (source.value === undefined || element.querySelector(':scope > .key-input')) return;
  const targets = targetsFor(source);
  const select = withAttributes(engine.theme.getSelectInput(), { 'aria-label': translate('moveTo', { name }) });
  engine.theme.setSelectOptions(
    select,
    targets.length ? targets.map((target) => titleTrail(target, translate)) : [translate('noEmptyField')],
  );

  const inAllRows = Object.assign(engine.theme.getCheckbox(), { checked: true });
  const allRowsOption = make('label', 'option', inAllRows, make('span', '', translate('inAllRows')));
  const target = (): Path => targets[select.selectedIndex]?.path ?? [];
  const showOption = (): void => void (allRowsOption.hidden = movesInAllRows(host.current(), target()).length < 2);
  select.addEventListener('change', showOption);
  showOption();

  const close = (focusAt: Path): void => {
    form.remove();
    engine.focusAt(focusAt);
  };
  const move = (): void => {
    const to = target();
    // The list may be out of date, and a move must never write over a value.
    if (host.current().value === undefined || !targetsFor(host.current()).some(({ path }) => path.join() === to.join()))
      return close(host.path);
    session.edit(
      [],
      moveValues(!allRowsOption.hidden && inAllRows.checked ? movesInAllRows(host.current(), to) : [[host.path, to]]),
    );
    close(to);
  };
  const line = make(
    'div',
    'line',
    select,
    targets.length > 0 && textButton(translate('move'), move, 'move'),
    iconButton('remove', translate('cancel'), () => close(host.path)),
  );
  const form = make('div', 'key-input', line, allRowsOption);
  element.append(form);
  select.focus();
}
