import { TextWidget } from './text.js';

/** A field whose part of the schema could not be loaded. Whatever was typed in it would block the submit. */
export class UnavailableWidget extends TextWidget {
  override build(): void {
    super.build();
    this.input.readOnly = true;
  }

  override showNotes(): void {
    // A required one has an error that says the same.
    const text = this.field.isRequired ? '' : this.session.translate('unavailable');
    this.theme.setInputNote(this.input, text);
  }
}
