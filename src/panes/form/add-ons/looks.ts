import { css } from 'lit';
import type { ResolvedSchema } from '../../../schema/resolved-schema.js';
import type { Json } from '../../../source/json.js';
import type { AddOn } from '../field/add-ons.js';
import type { FieldHost } from '../field/field-host.js';
import type { Widget } from '../field/widget.js';

const OPTIONS = ['compact', 'titleHidden', 'grid_break', 'grid_offset', 'input_width', 'input_height'];
/** A plain length. Nothing else from a schema reaches a style. */
const LENGTH = /^\d{1,3}(\.\d+)?(px|r?em|ch|%)$/;
const COLUMNS = 12;

const lookStyles = css`
  @media (min-width: 36em) {
    .fields[data-arrangement='twelve'] > .field.offset {
      --span: min(12, var(--columns) + var(--offset));
      grid-column: span var(--span);
      margin-inline-start: calc((100% + var(--gap)) * var(--offset) / var(--span));
    }
    .fields[data-arrangement='twelve'] > .ends-line + .field {
      grid-column: 1 / span var(--columns);
    }
    .fields[data-arrangement='twelve'] > .ends-line + .field.offset {
      grid-column: 1 / span var(--span);
    }
  }
`;

function hidesTitle(schema: ResolvedSchema): boolean {
  const { titleHidden, compact } = schema.options;
  // json-editor keeps the label of a compact checkbox, and the text of a note or a button.
  const needsLabel = schema.isCheckbox || schema.format === 'info' || schema.format === 'button';
  const isBlank = schema.titleMarkup !== undefined && schema.title === undefined;
  return titleHidden === true || (compact === true && !needsLabel) || isBlank;
}

function lengthOf(value: Json | undefined): string | undefined {
  return typeof value === 'string' && LENGTH.test(value) ? value : undefined;
}

/** json-editor's options for a hidden title, for a place on the grid, and for the size of an input. */
export default class LooksAddOn implements AddOn {
  static readonly styles = [lookStyles];

  /** A group keeps its widget when its branch changes, and the next branch may have these options. */
  static appliesTo({ field: { schema } }: FieldHost): boolean {
    const mayChange = schema.type === 'object' && schema.resolvedUnions.length > 0;
    return mayChange || hidesTitle(schema) || OPTIONS.some((name) => schema.options[name]);
  }

  #shownFor: ResolvedSchema | undefined;

  constructor(
    private readonly host: FieldHost,
    private readonly widget: Widget,
  ) {}

  update(): void {
    const { schema } = this.host.field;
    if (schema === this.#shownFor) return;
    this.#shownFor = schema;
    this.widget.label?.classList.toggle('unseen', hidesTitle(schema));
    this.#placeOnGrid(schema);
    this.#sizeInput(schema);
  }

  destroy(): void {
    this.host.element.classList.remove('offset', 'ends-line');
  }

  #placeOnGrid({ options }: ResolvedSchema): void {
    const { classList, style } = this.host.element;
    const offset = typeof options.grid_offset === 'number' ? Math.round(options.grid_offset) : 0;
    const isOffset = offset > 0 && offset < COLUMNS;
    classList.toggle('ends-line', options.grid_break === true);
    classList.toggle('offset', isOffset);
    if (isOffset) style.setProperty('--offset', String(offset));
  }

  #sizeInput({ options }: ResolvedSchema): void {
    const { input } = this.widget;
    if (!input.matches('input[type="text"], input[type="password"], select, textarea')) return;
    const width = lengthOf(options.input_width);
    const height = lengthOf(options.input_height);
    if (width) input.style.maxWidth = `min(100%, max(3em, ${width}))`;
    if (height && input.localName === 'textarea') input.style.minHeight = `min(80vh, ${height})`;
  }
}
