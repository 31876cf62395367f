/** The dialog that lists what a hit would change. It loads on demand. */

import { adoptStyles } from '../../../../dom/adopt-styles.js';
import { onEnter, textButton } from '../../../../dom/buttons.js';
import { make, newId, withAttributes } from '../../../../dom/elements.js';
import { lookupReviewTexts } from '../../../../locales/features/lookup-review.js';
import { lookupTexts } from '../../../../locales/features/lookup.js';
import type { Translate } from '../../../../locales/translate.js';
import type { FillHint } from '../../../../lookups/fill/operations.js';
import { applyChanges, linesOf, proposeChanges, type ProposedChange } from '../../../../lookups/fill/review.js';
import { fieldTitle } from '../../../../present/labels.js';
import { looksUntouched } from '../../../../record/groups.js';
import type { Json, JsonObject } from '../../../../source/json.js';
import { startsWith } from '../../../../source/path.js';
import type { FieldHost } from '../../field/field-host.js';
import { titlesOf } from './pairing-note.js';
import { reviewStyles } from './review.styles.js';

/** A work may have thousands of authors. */
const MOST_LINES = 8;

function valueLines(value: Json | undefined, translate: Translate): HTMLElement[] {
  const texts = lookupReviewTexts(translate);
  const lines = linesOf(value);
  const shown = lines.length ? lines.slice(0, MOST_LINES) : [texts('reviewEmpties')];
  if (lines.length > MOST_LINES) shown.push(texts('reviewMore', { count: lines.length - MOST_LINES }));
  return shown.map((line) => make('div', 'value', make('bdi', '', line)));
}

/** The titles that lead to a changed field, from the group that it shares with the lookup's. */
function titleOf(host: FieldHost, { field }: ProposedChange): string {
  const trail = field.lineage().filter(({ path }) => !startsWith(host.path, path));
  return trail.map((step) => fieldTitle(step, host.form.session.translate)).join(' › ');
}

function createItem(host: FieldHost, change: ProposedChange): { item: HTMLElement; checkbox: HTMLInputElement } {
  const { translate } = host.form.session;
  const { field, value, replacesEntry } = change;
  const values = withAttributes(make('div', 'values', ...valueLines(value, translate)), { id: newId() });
  if (!looksUntouched(field) && linesOf(field.value).length) {
    const caption = make('span', '', lookupReviewTexts(translate)('reviewReplaces'));
    values.append(make('div', 'former', caption, make('div', '', ...valueLines(field.value, translate))));
  }
  const checkbox = withAttributes(make('input'), { type: 'checkbox', part: 'checkbox', 'aria-describedby': values.id });
  checkbox.checked = !replacesEntry;
  return { item: make('li', '', make('label', '', checkbox, titleOf(host, change)), values), checkbox };
}

function apply(host: FieldHost, changes: readonly ProposedChange[]): void {
  const { form } = host;
  if (!changes.length || host.isReadOnly || form.isDisabled) return;
  const filled = changes.filter(({ value }) => value !== undefined);
  form.session.edit([], applyChanges(host.path, changes));
  if (filled.length)
    form.announce(lookupTexts(form.session.translate)('lookupFilled', { fields: titlesOf(host, filled) }));
}

/** Asks which changes to make, until `signal` says that the record is another. False if there is none to make. */
export function openReview(host: FieldHost, hint: FillHint, hit: JsonObject, signal: AbortSignal): boolean {
  const { form } = host;
  const changes = proposeChanges(form.session.store.state, host.current(), hint, hit);
  if (!changes.length) return false;
  const translate = lookupReviewTexts(form.session.translate);
  const items = changes.map((change) => createItem(host, change));
  const dialog = make('dialog', 'lookup-review');
  const close = (): void => {
    dialog.close();
    dialog.remove();
  };
  const applyTicked = (): void => {
    const ticked = changes.filter((_, index) => items[index]?.checkbox.checked);
    close();
    apply(host, ticked);
  };

  const title = withAttributes(make('h2', '', translate('reviewTitle')), { id: newId() });
  const applyButton = textButton(translate('reviewApply'), applyTicked);
  applyButton.classList.add('primary');
  dialog.append(
    title,
    make('p', 'source', make('bdi', '', String(hit.label))),
    make('ul', '', ...items.map(({ item }) => item)),
    make('div', 'buttons', applyButton, textButton(translate('reviewCancel'), close)),
  );
  withAttributes(dialog, { part: 'lookup-review', 'aria-labelledby': title.id });
  for (const { checkbox } of items) onEnter(checkbox, applyTicked);
  dialog.addEventListener('close', close);
  signal.addEventListener('abort', close);

  adoptStyles(form.styleRoot, reviewStyles);
  form.engine.root_container.append(dialog);
  dialog.showModal();
  return true;
}
