import { givenStep } from '../../../present/stock/steps.js';
import type { ResolvedSchema } from '../../../schema/resolved-schema.js';
import { CompanionWidget } from './companion.js';
import { rangeStyles } from './range.styles.js';

const STEPS_OF_A_SHORT_RANGE = 50;

function stepOf(schema: ResolvedSchema, width: number): number {
  const given = schema.number('multipleOf') ?? (givenStep(schema)?.value as number | undefined);
  if (given !== undefined) return given;
  if (schema.type === 'integer' || width > 10) return 1;
  return 10 ** Math.floor(Math.log10((width || 1) / STEPS_OF_A_SHORT_RANGE));
}

export default class RangeWidget extends CompanionWidget {
  static override readonly styles = [rangeStyles];

  override build(): void {
    super.build();
    const { schema } = this.field;
    const least = schema.number('minimum') ?? schema.number('exclusiveMinimum') ?? 0;
    const max = schema.number('maximum') ?? schema.number('exclusiveMaximum') ?? Math.max(100, least + 1);
    const step = stepOf(schema, max - least);
    // A slider counts its steps from its minimum, so that must be a multiple too. json-editor's `step` asks for none.
    const startsAnywhere = givenStep(schema) !== undefined && schema.number('multipleOf') === undefined;
    const min = startsAnywhere ? least : Number((Math.ceil(least / step) * step).toPrecision(12));
    this.input.classList.add('short');
    this.addCompanion('range', this.host.name, { min, max, step });
  }

  override show(isReplaced: boolean): void {
    super.show(isReplaced);
    const { value } = this.field;
    const hasPosition = typeof value === 'number' || typeof value === 'string';
    this.companion.value = hasPosition ? String(value) : this.companion.min;
    this.companion.classList.toggle('unset', value === undefined);
  }
}
