import { make, newId, withAttributes } from '../../../../dom/elements.js';
import { showTitle } from '../../../../dom/title.js';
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
  title = '';
  titleMarkup: string | undefined;

  constructor(
    readonly id: string,
    description?: HTMLElement,
  ) {
    if (!description) return;
    this.element.append(description);
    this.element.setAttribute('aria-describedby', description.id);
  }

  /** `markup` is the title as it is written. */
  setTitle(title: string, markup?: string): void {
    this.title = title;
    this.titleMarkup = markup;
    showTitle(this.heading, title, markup);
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
