import { indexAfterKey } from '../../../../dom/arrow-keys.js';
import { textButton } from '../../../../dom/buttons.js';
import { focusedIn, forceFocus, make, setText, withAttributes } from '../../../../dom/elements.js';
import { showTitle } from '../../../../dom/title.js';
import { sectionTexts } from '../../../../locales/features/sections.js';
import type { Translate } from '../../../../locales/translate.js';
import type { Panel } from './panel.js';

/** Makes these the children of an element. One that stays is not moved, so it keeps the focus. */
export function setChildren(parent: HTMLElement, children: HTMLElement[]): void {
  const wanted = new Set<Element>(children);
  for (const child of [...parent.children]) {
    if (wanted.has(child)) continue;
    // Leaving a field shows its errors, which comes back here. That must not happen in the middle of the removal.
    focusedIn(child)?.blur();
    child.remove();
  }
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = child.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

/** A button for each panel, with its count of errors. */
export abstract class Navigation {
  /** What stands above the open panel. */
  abstract readonly bar: HTMLElement;
  /** What stands below it. */
  readonly footer: HTMLElement | undefined;
  protected panels: Panel[] = [];
  protected openIndex = 0;
  readonly #buttons = new WeakMap<Panel, HTMLButtonElement>();

  constructor(
    protected readonly translate: Translate,
    protected readonly open: (panel: Panel) => void,
  ) {}

  protected abstract describe(button: HTMLElement, panel: Panel, index: number): void;

  buttonOf(panel: Panel): HTMLElement {
    const button = this.#buttons.get(panel) ?? this.#createButton(panel);
    this.#buttons.set(panel, button);
    return button;
  }

  update(panels: Panel[], openPanel: Panel): void {
    this.panels = panels;
    this.openIndex = panels.indexOf(openPanel);
    const buttons = panels.map((panel) => this.buttonOf(panel));
    setChildren(this.bar, buttons);
    for (const [index, panel] of panels.entries()) {
      const button = this.buttonOf(panel);
      const count = panel.errorCount;
      showTitle(button.firstChild as HTMLElement, panel.title, panel.titleMarkup);
      // The count is drawn by a style, so that it is no part of the button's name.
      withAttributes(button, {
        'data-errors': count > 0 && count,
        'aria-description': count > 0 && this.translate('problems', { count }),
      });
      this.describe(button, panel, index);
    }
  }

  #createButton(panel: Panel): HTMLButtonElement {
    const button = withAttributes(make('button', 'tab', make('span', 'name')), { type: 'button' });
    button.addEventListener('click', () => this.open(panel));
    return button;
  }
}

export class Tabs extends Navigation {
  readonly bar = withAttributes(make('div', 'section-tabs'), {
    role: 'tablist',
    'aria-label': sectionTexts(this.translate)('outline'),
  });

  constructor(translate: Translate, open: (panel: Panel) => void) {
    super(translate, open);
    this.bar.addEventListener('keydown', (event) => this.#onKey(event));
  }

  protected describe(button: HTMLElement, panel: Panel, index: number): void {
    const isOpen = index === this.openIndex;
    withAttributes(button, {
      role: 'tab',
      part: 'tab',
      tabindex: isOpen ? 0 : -1,
      'aria-selected': String(isOpen),
      'aria-controls': isOpen && panel.element.id,
    });
    withAttributes(panel.element, { role: 'tabpanel' });
  }

  #onKey(event: KeyboardEvent): void {
    const { panels, openIndex } = this;
    const index = indexAfterKey(event.key, this.bar, openIndex, panels.length);
    if (index === undefined || event.altKey) return;
    event.preventDefault();
    const panel = panels[index] as Panel;
    this.open(panel);
    this.buttonOf(panel).focus();
  }
}

export class Steps extends Navigation {
  readonly bar = withAttributes(make('div', 'steps'), {
    role: 'group',
    'aria-label': sectionTexts(this.translate)('outline'),
  });
  readonly #back = textButton(sectionTexts(this.translate)('previousStep'), () => this.#move(-1));
  readonly #next = textButton(sectionTexts(this.translate)('nextStep'), () => this.#move(1));
  readonly #position = make('span', 'position');
  override readonly footer = make('div', 'step-buttons', this.#back, this.#position, this.#next);

  override update(panels: Panel[], openPanel: Panel): void {
    super.update(panels, openPanel);
    this.#back.hidden = this.openIndex === 0;
    this.#next.hidden = this.openIndex === panels.length - 1;
    this.#next.classList.add('primary');
    setText(
      this.#position,
      sectionTexts(this.translate)('stepOf', { number: this.openIndex + 1, count: panels.length }),
    );
  }

  protected describe(button: HTMLElement, _panel: Panel, index: number): void {
    withAttributes(button, { part: 'step', 'aria-current': index === this.openIndex && 'step' });
  }

  /** The focus goes to the start of the new step, where a screen reader says its title and Tab reaches its first field. */
  #move(steps: 1 | -1): void {
    const panel = this.panels[this.openIndex + steps];
    if (!panel) return;
    this.open(panel);
    forceFocus(panel.element, { preventScroll: true });
    this.bar.scrollIntoView({ block: 'nearest', behavior: 'instant' });
  }
}
