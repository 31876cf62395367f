/** The whole record as a page: its sections, and the technical details at the end. */

import { make } from '../../dom/elements.js';
import { appendLightMarkup } from '../../dom/light-markup.js';
import { hintedSections, SectionIndex } from '../../hints/sections.js';
import { sectionTexts } from '../../locales/features/sections.js';
import { viewTexts } from '../../locales/features/view.js';
import type { PresentContext } from '../../present/context.js';
import { isLongForm } from '../../present/form-length.js';
import { headerOf } from '../../present/header.js';
import { titleTrail } from '../../present/labels.js';
import type { RecordField } from '../../record/field.js';
import type { SectionHint } from '../../schema/hints/form-hints.js';
import { isObject } from '../../source/json.js';
import { toPointer, type Path } from '../../source/path.js';
import type { PaneSection } from '../pane.js';
import { Blocks, fold, heading, withChildren } from './blocks.js';
import { entryOf, plainEntry, type Entry, type ViewContext } from './entries.js';
import { MACHINE_KEYS, unfixedValues } from './technical.js';

/** A longer title is set like any other text. */
const LONGEST_LEAD = 200;

function pathsOf(entries: Entry[]): Path[] {
  return entries.map(({ field }) => field.path);
}

/** The group that a long record only wraps, as in `{ "dataset": { … } }`, or else the record. */
function mainPart(entry: Entry): Entry {
  if (entry.kind !== 'block' || entry.members.length > 1 || !isLongForm(entry.field)) return entry;
  const inner = entry.members[0] as Entry;
  const keys = [...entry.field.schema.keys].filter((key) => !MACHINE_KEYS.includes(key));
  const isWrapped = keys.length === 1 && inner.kind === 'block' && isObject(inner.field.value);
  return isWrapped ? inner : entry;
}

export class Page {
  readonly blocks: Blocks;
  readonly elements: HTMLElement[] = [];
  /** What the outline lists. */
  readonly sections: PaneSection[] = [];
  /** Of the headings of sections. */
  readonly #level: number;

  constructor(
    root: RecordField,
    private readonly context: PresentContext,
  ) {
    this.blocks = new Blocks(context);
    this.#level = root.schema.title ? 3 : 2;
    const technical = this.#addFields(root);
    if (!this.elements.length) {
      this.elements.push(make('p', 'description', context.translate('nothingYet')));
    }
    if (technical.length) this.#addTechnical(technical);
    if (root.schema.title) this.elements.unshift(heading(2, headerOf(root, context), root.schema.titleMarkup));
    if (!this.sections.length) this.#listGeneral([[]], this.elements[0] as HTMLElement);
  }

  /** The page's sections one below the other, whatever the layout, and then the other fields. It returns the technical values. */
  #addFields(root: RecordField): RecordField[] {
    const sections = hintedSections(root);
    const index = new SectionIndex(sections);
    const isElsewhere = (field: RecordField): boolean => sections.length > 0 && index.names(toPointer(field.path));
    const reading: ViewContext = { isElsewhere, technical: [] };
    for (const { hint, paths } of sections) {
      const entries = paths.flatMap((path) => entryOf(root.at(path), reading) ?? []);
      if (entries.length) this.#addSection(hint as SectionHint, entries);
    }
    const others = entryOf(root, reading);
    if (others?.kind === 'block' && this.elements.length) {
      this.#addSection({ title: this.context.translate('otherFields') }, others.members);
    } else if (others) {
      this.#addRecord(mainPart(others));
    }
    return reading.technical.flatMap(unfixedValues);
  }

  #addSection({ title, text }: Pick<SectionHint, 'title' | 'text'>, entries: Entry[]): void {
    const description = text ? make('div', 'description') : undefined;
    if (description) appendLightMarkup(description, text as string);
    const content = this.blocks.members(entries, this.#level + 1);
    const element = make('section', '', heading(this.#level, title), description, content);
    this.elements.push(element);
    this.sections.push({ title, paths: pathsOf(entries), element });
  }

  #addRecord(record: Entry): void {
    const content = this.blocks.content(record, this.#level);
    this.elements.push(content);
    if (record.kind !== 'block' || !isObject(record.field.value)) return;
    const { members } = record;
    const plain = members.filter(({ kind }) => kind !== 'block');
    if (plain[0] && plain[0] === members[0]) {
      this.#listGeneral(pathsOf(plain), content.firstElementChild as HTMLElement);
      this.#markLead(plain.slice(0, 2).find(({ field }) => field.step === 'title') ?? plain[0]);
    }
    for (const { field } of members.filter(({ kind }) => kind === 'block')) {
      const element = this.blocks.elementAt(field.path) as HTMLElement;
      this.sections.push({ title: headerOf(field, this.context), paths: [field.path], element });
    }
  }

  #listGeneral(paths: Path[], element: HTMLElement): void {
    this.sections.push({ title: sectionTexts(this.context.translate)('general'), paths, element });
  }

  /** A record that opens with its title or name shows it large. */
  #markLead({ field: { step, value, path } }: Entry): void {
    const isName = (step === 'title' || step === 'name') && typeof value === 'string';
    if (isName && value.length <= LONGEST_LEAD) this.blocks.elementAt(path)?.classList.add('lead');
  }

  #addTechnical(fields: RecordField[]): void {
    const { translate } = this.context;
    const pairs = fields.map((field) => this.blocks.pair(plainEntry(field), this.#level, titleTrail(field, translate)));
    const title = heading(this.#level, viewTexts(translate)('technicalDetails'));
    this.elements.push(make('section', 'technical', fold(title, '', withChildren(make('dl'), pairs))));
  }
}
