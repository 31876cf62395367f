import type { WidgetSize } from '../field/widget.js';
import { TextWidget } from './text.js';

/** Text with line breaks. */
export class TextareaWidget extends TextWidget {
  static override inputType(): string {
    return 'textarea';
  }

  override get size(): WidgetSize {
    return 'line';
  }
}
