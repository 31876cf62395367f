import { isMultiline, isSecret, isTyped, type FieldFacts } from '../../../../present/field-kinds.js';
import { createOption } from '../../../../present/search-formats.js';
import { asTyped } from '../../../../record/computed.js';
import type { Choice } from '../../../../schema/choices.js';
import { isContainer } from '../../../../source/json.js';
import { suggestionsOf } from '../text-attributes.js';
import SearchWidget from '../search.js';

/** It needs something to offer: choices, or the suggestions for a free text. */
export function fits(facts: FieldFacts): boolean {
  const { field, offered } = facts;
  if (isContainer(field.value) || isSecret(field) || !isTyped(facts)) return false;
  if (offered) return true;
  return field.schema.format !== 'autocomplete' && !isMultiline(facts) && suggestionsOf(field.schema).length > 0;
}

/** json-editor's select2, selectize and choices: a list to search, however short it is. */
export default class SearchedWidget extends SearchWidget {
  readonly #suggestions = suggestionsOf(this.field.schema).map((text) => asTyped(text, this.field.schema));

  protected override get choices(): Choice[] {
    const offered = super.choices;
    return offered.length ? offered : this.#suggestions;
  }

  /** An `enum` allows no other value, whatever the options say. An `enumSource` does if they say so. */
  protected override get keepsText(): boolean {
    const { schema } = this.field;
    if (schema.choices ?? schema.type === 'boolean') return false;
    const mayCreate = createOption(this.field);
    return schema.get('enumSource') ? Boolean(mayCreate) : mayCreate !== false;
  }
}
