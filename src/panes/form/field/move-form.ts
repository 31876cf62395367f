import { iconButton, textButton } from '../../../dom/buttons.js';
import { make, withAttributes } from '../../../dom/elements.js';
import { moveTexts } from '../../../locales/features/move.js';
import { titleTrail } from '../../../present/labels.js';
import type { RecordField } from '../../../record/field.js';
import { movesInAllRows, moveValues, targetsFor } from '../../../record/move.js';
import { samePath, type Path } from '../../../source/path.js';
import type { FieldHost } from './field-host.js';

/** The list of targets may be out of date, and a move must never write over a value. */
function canStillMove(source: RecordField, to: Path): boolean {
  return source.value !== undefined && targetsFor(source).some(({ path }) => samePath(path, to));
}

/** Opens, inside a field, the list of fields that its value can move to. */
export function openMoveForm(host: FieldHost): void {
  const { form, element, name } = host;
  const { theme } = form.engine;
  const translate = moveTexts(form.session.translate);
  if (host.current().value === undefined || element.querySelector(':scope > .key-input')) return;

  const targets = targetsFor(host.current());
  const titles = targets.map((target) => titleTrail(target, translate));
  const select = theme.getSelectInput(titles.length ? titles : [translate('noEmptyField')]);
  withAttributes(select, { 'aria-label': translate('moveTo', { name }) });
  const target = (): Path => targets[select.selectedIndex]?.path ?? [];

  const inAllRows = theme.getCheckbox();
  inAllRows.checked = true;
  const allRowsOption = make('label', 'option', inAllRows, make('span', '', translate('inAllRows')));
  const showOption = (): void => {
    allRowsOption.hidden = movesInAllRows(host.current(), target()).length < 2;
  };
  select.addEventListener('change', showOption);
  showOption();

  const close = (pathToFocus: Path): void => {
    box.remove();
    form.focusAt(pathToFocus);
  };
  const move = (): void => {
    const to = target();
    if (!canStillMove(host.current(), to)) return close(host.path);
    const isForAllRows = !allRowsOption.hidden && inAllRows.checked;
    form.session.edit([], moveValues(isForAllRows ? movesInAllRows(host.current(), to) : [[host.path, to]]));
    close(to);
  };
  const moveButton = targets.length > 0 && textButton(translate('move'), move, 'move');
  const cancelButton = iconButton('remove', translate('cancel'), () => close(host.path));
  const box = make('div', 'key-input', make('div', 'line', select, moveButton, cancelButton), allRowsOption);
  element.append(box);
  select.focus();
}
