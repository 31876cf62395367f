import { nothing, type TemplateResult } from 'lit';
import { conversionTexts } from '../../locales/features/conversion.js';
import { conversionsAt, convert } from '../../record/conversion/conversions.js';
import type { Write } from '../../record/write.js';
import type { EditingSession } from '../../session/session.js';
import { valueAt } from '../../source/path.js';
import { renderButton } from '../shared/buttons.js';

type Session = Pick<EditingSession, 'errors' | 'store' | 'translate' | 'edit'>;

function conversionsOf({ errors, store, translate }: Session): Write[] {
  const paths = errors.all.map(({ path }) => path);
  return conversionsAt(store.root, paths, translate.language ?? 'en');
}

/** Converts all values that have one plain reading. It is left out where the button for empty texts does the same. */
export function renderConvertButton(
  session: Session,
  offersRemoveAll: boolean,
  onDone: () => void,
): TemplateResult | typeof nothing {
  const writes = conversionsOf(session);
  const removesEmptyText = ([path, exact]: Write): boolean => !exact && valueAt(session.store.value, path) === '';
  if (!writes.length || (offersRemoveAll && writes.every(removesEmptyText))) return nothing;
  const convertAll = (): void => {
    // The record may have been edited since the button was drawn.
    session.edit([], convert(conversionsOf(session)));
    onDone();
  };
  return renderButton(conversionTexts(session.translate)('convertValues', { count: writes.length }), convertAll);
}
