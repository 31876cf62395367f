import { exactValueOf, offeredAt, unlistedChoice } from '../../../present/offered.js';
import type { Choice } from '../../../schema/choices.js';
import { equal } from '../../../source/json.js';
import { OptionSetWidget } from './option-set.js';

/** One choice of a few. */
export default class RadioWidget extends OptionSetWidget {
  protected readonly inputType = 'radio';

  protected list(): (Choice | undefined)[] {
    const { field, session } = this;
    const offered = offeredAt(field, session) ?? [];
    const unlisted = unlistedChoice(field, offered, session);
    // A radio button cannot be switched off.
    const mayBeEmpty = (!field.isRequired && !field.isRow) || field.schema.nullable;
    return [...offered, ...(unlisted ? [unlisted] : []), ...(mayBeEmpty ? [undefined] : [])];
  }

  protected isChosen(choice: Choice | undefined): boolean {
    const { value, schema } = this.field;
    return choice ? equal(choice.value, value) : value === null && schema.nullable;
  }

  protected choose(choice: Choice | undefined): void {
    this.host.store(exactValueOf(choice));
  }
}
