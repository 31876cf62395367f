import type { Translate } from '../../locales/translate.js';
import type { RecordField } from '../../record/field.js';
import { own, type Json } from '../../source/json.js';
import type { FailedKeyword } from '../evaluation.js';
import { loadedWording } from './load.js';

/** Where an `errorMessage` may have a text for this error, the most specific first. */
function candidatesFor({ keyword, node }: FailedKeyword, { schema, parent, step }: RecordField): (Json | undefined)[] {
  const ofField = schema.get('errorMessage');
  const ofNode = node.keywords.errorMessage;
  if (keyword === 'required') {
    // Here the node is the group that requires the field.
    const ofGroup = own(ofNode, keyword);
    const general = schema.type === 'object' ? undefined : ofField;
    return [own(ofField, keyword), own(ofGroup, step as string), ofGroup, general];
  }
  const byProperty = own(parent?.schema.get('errorMessage'), 'properties');
  return [own(ofNode, keyword), own(ofField, keyword), own(byProperty, step as string), own(ofField, '_'), ofField];
}

/** The schema's own `errorMessage`, in the forms that ajv-errors reads, or else json-editor's `error_messages`. */
export function customMessage(failed: FailedKeyword, field: RecordField, translate: Translate): string | undefined {
  const message = candidatesFor(failed, field).find((text): text is string => typeof text === 'string' && text !== '');
  return message ?? loadedWording.stockMessage?.(failed, field, translate);
}
