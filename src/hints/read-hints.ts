import type { FieldHints, FormHints, PageLayout, SectionHint } from '../schema/hints/form-hints.js';
import type { SchemaNode } from '../schema/node.js';
import type { TileSource } from '../schema/hints/tile-source.js';
import { isObject, type Json } from '../source/json.js';
import { fromPointer, toPointer } from '../source/path.js';
import { whyPlaceMisfits } from './coordinates-hint.js';
import { readFieldHints } from './field-hints.js';
import { findField } from './find-field.js';
import { ANY, HintTree } from './hint-tree.js';
import { readMapHint } from './map-hint.js';
import { didYouMean, oneOf, HintContext, readMembers, readString, type Reader } from './readers.js';
import { readFormattedText, readText } from './texts.js';
import { whyWidgetMisfits } from './widget-fit.js';

/** The format of a group that is drawn in sections. */
const IN_SECTIONS = 'categories';

/** A field in a section has an order, so that its group does not count it among those that wait behind the search. */
const ORDER_IN_SECTION = Number.MAX_SAFE_INTEGER;

/** These hints bring a widget or an add-on of their own, which is loaded by the hint's name as if that were a format. */
const HINTS_WITH_CODE = ['lookup', 'identifier', 'coordinates'];

export interface ReadHints {
  hints: FormHints;
  /** What was ignored or names no field, in English, for the page's author. */
  warnings: string[];
  /** What has to be loaded to draw them. It does not depend on the schema. */
  needs: { formats: Set<string>; folding: boolean };
}

/** Reads the hints of one page against its schema. */
class HintsReader {
  readonly tree = new HintTree();
  readonly needs: ReadHints['needs'] = { formats: new Set(), folding: false };
  readonly #inSections = new Set<string>();

  constructor(private readonly root: readonly SchemaNode[]) {}

  readonly readFields: Reader<never> = (value, context) => {
    if (!isObject(value)) return context.expected('an object with the hints for each JSON Pointer');
    for (const [pointer, given] of Object.entries(value)) {
      const steps = this.#readPointer(pointer, context.at(pointer));
      const hints = readFieldHints(given, context.at(pointer));
      if (!steps || !hints) continue;
      this.#addField(steps, hints);
      if (hints.widget) this.#checkWidget(hints.widget, hints, steps, context.at(pointer).at('widget'));
    }
    return undefined;
  };

  readonly readSections: Reader<SectionHint[]> = (value, context) => {
    if (!Array.isArray(value)) return context.expected('a list of sections');
    return value.flatMap((section, index) => this.#readSection(section, context.at(index)) ?? []);
  };

  #addField(steps: string[], hints: FieldHints): void {
    const { widget, collapsed } = hints;
    this.tree.add(steps, hints);
    this.needs.folding ||= collapsed === true;
    if (widget) this.needs.formats.add(widget);
    for (const name of HINTS_WITH_CODE) {
      if (name in hints) this.needs.formats.add(name);
    }
    if (widget !== 'tabs') return;
    // The tabs of a group go by another format than those of a list.
    this.needs.formats.add(IN_SECTIONS);
    if (findField(this.root, steps)?.isGroup) this.tree.add(steps, { widget: IN_SECTIONS });
  }

  #checkWidget(widget: string, hints: FieldHints, steps: string[], context: HintContext): void {
    const found = findField(this.root, steps);
    const isThatField = found && toPointer(found.steps) === toPointer(steps);
    const reason = isThatField && (whyWidgetMisfits(widget, found.nodes) ?? whyPlaceMisfits(hints, found.nodes));
    if (reason) context.warn(`does not fit: ${reason}`);
  }

  #readSection(value: Json, context: HintContext): SectionHint | undefined {
    const fields: Reader<string[][]> = (pointers, at) => {
      if (!Array.isArray(pointers)) return at.expected('a list of JSON Pointers');
      const paths = pointers.map((pointer, index) => this.#readSectionField(pointer, at.at(index)));
      return paths.filter((path) => path !== undefined);
    };
    const section = readMembers<SectionHint>(value, { title: readText, text: readFormattedText, fields }, context);
    if (!section) return undefined;
    const isWhole = section.title?.trim() && section.fields;
    return isWhole ? (section as SectionHint) : context.expected('an object with a title and fields');
  }

  #readSectionField(pointer: Json, context: HintContext): string[] | undefined {
    if (typeof pointer !== 'string' || !pointer) return context.expected('the JSON Pointer of a field');
    const steps = this.#readPointer(pointer, context);
    if (!steps) return undefined;
    const found = findField(this.root, steps);
    const isInList = found?.isInList && toPointer(found.steps) === pointer;
    if (isInList || steps.includes(ANY)) return context.expected('one field outside any list, or a whole list');
    if (this.#inSections.has(pointer)) {
      context.warn(`is ignored: ${JSON.stringify(pointer)} is in a section already.`);
      return undefined;
    }
    this.#inSections.add(pointer);
    return steps;
  }

  /** A pointer that names no field is kept, as a record may have keys that its schema does not name. */
  #readPointer(pointer: string, context: HintContext): string[] | undefined {
    const isPointer = pointer === '' || pointer.startsWith('/');
    const steps = isPointer ? fromPointer(pointer) : pointer.replace(/^#\//, '').split(/[./]/);
    const found = findField(this.root, steps);
    const likely = found && toPointer(found.steps);
    if (!isPointer) return context.expected('a JSON Pointer, which starts with "/"', likely);
    const isKnown = likely === toPointer(steps);
    if (!isKnown) context.warn(`names no field: the schema has no ${JSON.stringify(pointer)}.${didYouMean(likely)}`);
    return steps;
  }
}

interface Members {
  $schema: string;
  layout: PageLayout;
  sections: SectionHint[];
  fields: never;
  map: TileSource;
}

/** Takes what can be used of a page's `ui`, with its texts in one language. `root` is the schema of the record. */
export function readHints(ui: Json, root: readonly SchemaNode[], language: string): ReadHints {
  const context = new HintContext(language);
  const { tree, needs, readFields, readSections } = new HintsReader(root);
  const readLayout = oneOf<PageLayout>(['page', 'tabs', 'steps']);
  const readers = {
    $schema: readString,
    layout: readLayout,
    sections: readSections,
    fields: readFields,
    map: readMapHint,
  };
  const { layout = 'page', sections = [], map } = readMembers<Members>(ui, readers, context) ?? {};
  for (const path of sections.flatMap((section) => section.fields)) tree.add(path, { order: ORDER_IN_SECTION });
  if (layout !== 'page' || sections.length) {
    tree.add([], { widget: IN_SECTIONS });
    needs.formats.add(IN_SECTIONS);
  }
  return { hints: { layout, sections, map, root: tree.root }, warnings: context.warnings, needs };
}
