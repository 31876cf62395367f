import { JSONEditor } from '../dist/schema-form.js';

const PARTS = { latitude: 'Latitude', longitude: 'Longitude' };

/** An editor for `format: "location"`, written as it would be for json-editor itself. */
class LocationEditor extends JSONEditor.AbstractEditor {
  build() {
    this.header = this.theme.getHeader(this.getTitle());
    this.inputs = {};
    const row = document.createElement('div');
    row.style.cssText = 'display: flex; gap: 1em';
    for (const [name, label] of Object.entries(PARTS)) {
      const input = (this.inputs[name] = this.theme.getFormInputField('text'));
      input.name = name;
      input.addEventListener('input', () => this.onChange(true));
      row.append(this.theme.getFormControl(this.theme.getFormInputLabel(label), input));
    }
    this.container.append(this.header, row);
  }

  getValue() {
    const filled = Object.entries(this.inputs).filter(([, input]) => input.value.trim());
    return Object.fromEntries(
      filled.map(([name, { value }]) => [name, Number.isNaN(Number(value)) ? value : Number(value)]),
    );
  }

  setValue(value) {
    for (const [name, input] of Object.entries(this.inputs)) input.value = value?.[name] ?? '';
  }

  showValidationErrors(errors) {
    for (const [name, input] of Object.entries(this.inputs)) {
      const error = errors.find(({ path }) => path === `${this.path}.${name}`);
      if (error) this.theme.addInputError(input, error.message);
      else this.theme.removeInputError(input);
    }
  }
}

JSONEditor.defaults.editors.location = LocationEditor;
JSONEditor.defaults.resolvers.unshift(
  (schema) => schema.type === 'object' && schema.format === 'location' && 'location',
);
