import { make, newId, setText, withAttributes } from '../../../../dom/elements.js';
import type { Section } from '../../../../hints/sections.js';
import type { FieldHost } from '../../field/field-host.js';
import { PlacedFields } from './placed-fields.js';

/** One section on the screen: a part of the page, a tab's content or a step. */
export class Panel {
  readonly heading = withAttributes(make('div', 'title'), { id: newId(), part: 'section-title' });
  readonly element = withAttributes(make('div', 'panel', this.heading), {
    id: newId(),
    role: 'group',
    part: 'section',
    'aria-labelledby': this.heading.id,
  });
  /** Missing until the section is first shown, and for the fields that are in no section. */
  fields: PlacedFields | undefined;
  /** How many errors it shows. */
  errorCount = 0;

  constructor(
    readonly id: string,
    description?: HTMLElement,
  ) {
    if (!description) return;
    this.element.append(description);
    this.element.setAttribute('aria-describedby', description.id);
  }

  get title(): string {
    return this.heading.textContent ?? '';
  }

  set title(title: string) {
    setText(this.heading, title);
  }

  draw(group: FieldHost, { hint, paths }: Section): void {
    const isFirstTime = !this.fields;
    this.fields ??= new PlacedFields(group);
    if (isFirstTime) this.element.append(this.fields.element);
    this.fields.update(paths);
    // A group that is a whole tab must not be folded.
    const [path] = paths;
    if (isFirstTime && !hint && path) this.fields.memberAt(path, true)?.widget?.find(path, true);
  }

  destroy(): void {
    this.fields?.destroy();
    this.element.remove();
  }
}
