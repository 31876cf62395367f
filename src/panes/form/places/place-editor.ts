import { make, withAttributes } from '../../../dom/elements.js';
import { MapPanel, type Opening } from '../../../dom/map-panel.js';
import type { Shape } from '../../../dom/map/types.js';
import { placeTitle } from '../../../present/places/place.js';
import { digitsOf, doubtAbout, shapeOf, type PlaceDigits, type Doubt } from '../../../present/places/read-place.js';
import type { Place } from '../../../present/places/types.js';
import { changedDigits, hasLockedNumber, setCoordinates, swappedDigits } from '../../../present/places/write-place.js';
import type { RecordField } from '../../../record/field.js';
import type { FieldHost } from '../field/field-host.js';
import { createDialogButton } from './map-dialog.js';
import { createNote } from './place-note.js';
import { TextNumbers } from './text-numbers.js';

function openingFor({ element, options }: FieldHost, place: Place): Opening {
  const isCramped = element.localName === 'td' || (options.bareName !== undefined && place.storage === 'text');
  const isWideRow = element.hasAttribute('colspan');
  if (isCramped && !isWideRow) return 'outside';
  return place.isHinted ? 'always' : 'button';
}

/** The map of one place, and the note about its numbers. `host` is the field of the place, or of its last number. */
export class PlaceEditor {
  readonly #element = make('div', 'place');
  readonly #notes = withAttributes(make('div'), { 'aria-live': 'polite' });
  readonly #panel: MapPanel;
  readonly #numbers: TextNumbers | undefined;
  #doubt: Doubt | undefined;
  #shownDigits: string | undefined;
  #isDestroyed = false;

  constructor(
    private readonly host: FieldHost,
    private holder: RecordField,
    private place: Place,
  ) {
    const { session, styleRoot } = host.form;
    const { translate } = session;
    const label = placeTitle(holder, place, translate);
    const opening = openingFor(host, place);
    const onChange = (shape: Shape, isFinished: boolean): void => this.#onMapChange(shape, isFinished);
    const tiles = holder.schemaSet.tree.hints.map;
    this.#panel = new MapPanel(styleRoot, { kind: place.kind, translate, label, tiles, onChange }, opening);
    if (place.storage === 'text') {
      this.#numbers = new TextNumbers(host, place, (changes, isTyping) => this.#store(changes, isTyping));
    }
    const numbers = this.#numbers?.element;
    if (opening === 'outside')
      this.#element.append(createDialogButton(this.#panel, numbers, label, translate), this.#notes);
    else this.#element.append(numbers ?? '', this.#notes, this.#panel.element);
    this.#attach(opening);
  }

  isFor({ kind, storage, isHinted }: Place): boolean {
    return kind === this.place.kind && storage === this.place.storage && isHinted === this.place.isHinted;
  }

  update(holder: RecordField, place: Place): void {
    this.holder = holder;
    this.place = place;
    const digits = digitsOf(holder, place, this.#language);
    this.#numbers?.show(digits);
    this.#panel.show(shapeOf(holder, place, this.#language) as Shape | undefined, this.#isLocked);

    // A note may go while a person types, but comes only when errors do, so that nothing moves under a click.
    const shownDigits = [...digits.values()].join();
    const isReplaced = shownDigits !== this.#shownDigits && !this.host.form.redraw.typingAt;
    this.#shownDigits = shownDigits;
    if (isReplaced || !doubtAbout(holder, place, this.#language)) this.#showDoubt();
  }

  showNote(): void {
    if (!this.host.form.redraw.typingAt) this.#showDoubt();
  }

  destroy(): void {
    this.#isDestroyed = true;
    this.#panel.destroy();
    this.#element.remove();
    this.host.element.classList.remove('holds-place', 'has-map-button');
  }

  get #language(): string {
    return this.host.form.session.language;
  }

  get #isLocked(): boolean {
    const { host } = this;
    return host.isReadOnly || host.form.isDisabled || hasLockedNumber(this.holder, this.place);
  }

  #attach(opening: Opening): void {
    const { element, widget, path } = this.host;
    if (opening === 'outside') {
      element.classList.add('has-map-button');
      return element.append(this.#element);
    }
    if (path.length === this.holder.path.length) {
      element.classList.add('holds-place');
      return (widget?.size === 'section' ? widget.input : element).append(this.#element);
    }
    // The map gets a line of the group's grid. The number's own field is not in that grid until it is built.
    queueMicrotask(() => {
      if (this.#isDestroyed) return;
      if (element.parentElement?.matches('.fields')) element.after(this.#element);
      else element.append(this.#element);
    });
  }

  #current(): RecordField {
    return this.host.form.session.store.root.at(this.holder.path);
  }

  #store(changes: PlaceDigits, isTyping: boolean): void {
    if (this.#isLocked || !changes.size) return;
    const holder = this.#current();
    this.host.form.session.edit(holder.path, setCoordinates(holder, this.place, changes, this.#language), isTyping);
  }

  /** A drag is like typing: the numbers follow at once, and all of it is one step of undo. */
  #onMapChange(shape: Shape, isFinished: boolean): void {
    const { session, redraw } = this.host.form;
    this.#store(changedDigits(this.#current(), this.place, shape, this.#language), true);
    if (!isFinished) return;
    redraw.endTyping();
    session.finishTyping();
    this.#panel.redraw();
    this.#showDoubt();
  }

  #swap(): void {
    const { path } = this.holder;
    const [first = []] = this.place.storage === 'text' ? [] : this.place.paths.values();
    this.#store(swappedDigits(this.#current(), this.place, this.#language), false);
    this.host.form.focusAt([...path, ...first]);
  }

  #showDoubt(): void {
    const doubt = doubtAbout(this.holder, this.place, this.#language);
    if (doubt === this.#doubt) return;
    this.#doubt = doubt;
    const swap = doubt === 'swapped' && !this.#isLocked ? () => this.#swap() : undefined;
    this.#notes.replaceChildren(doubt ? createNote(doubt, this.place, this.host.form.session.translate, swap) : '');
  }
}
