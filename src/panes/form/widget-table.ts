import { hasCustomResolvers, type Engine } from '../../engine/engine.js';
import {
  DATE_FORMATS,
  hasFewChoices,
  hasManyChoices,
  isCheckbox,
  isChoice,
  isGroup,
  isList,
  isMultiline,
  isSecret,
  isSecretLine,
  isSetOfChoices,
  isTuple,
  isTyped,
  isTypedText,
  isUnavailable,
  MARKUP_FORMATS,
  mayOfferManyChoices,
  type FieldFacts,
} from '../../present/field-kinds.js';
import { asksForUpload, embedsFile } from '../../present/file-fields.js';
import { isSettled, mayBeFixed } from '../../present/fixed.js';
import {
  hasFoldingRows,
  isNumberLine,
  isWordList,
  mayBeNumberLine,
  mayBeWordList,
  mayHaveFoldingRows,
} from '../../present/list-kinds.js';
import { isTextOrNumber } from '../../present/pickers.js';
import { mayAskForSearch, SEARCH_FORMATS, searchOwner } from '../../present/search-formats.js';
import { EPOCH_FORMATS, hasStep, isEpochField, mayBeEpoch, RATING_FORMATS } from '../../present/stock-formats.js';
import { mayBeTextOrNumber } from '../../schema/by-type.js';
import type { SchemaNode } from '../../schema/node.js';
import { isNullOnly } from '../../schema/union.js';
import type { WidgetClass } from './field/widget.js';
import { CardsLayout } from './layouts/cards.js';
import { GroupLayout } from './layouts/group.js';
import { CheckboxWidget } from './widgets/checkbox.js';
import { SelectWidget } from './widgets/select.js';
import { TextWidget } from './widgets/text.js';
import { TextareaWidget } from './widgets/textarea.js';
import { UnavailableWidget } from './widgets/unavailable.js';

export interface WidgetModule {
  default: WidgetClass;
  /** A further condition, like a row's `when`, whose code loads with the widget. */
  fits?: (facts: FieldFacts) => boolean;
}

/** One row of the table. A field matches if it has one of the formats, where there are any, and `when` agrees. */
export interface WidgetRule {
  formats?: readonly string[];
  when?: (facts: FieldFacts, engine: Engine) => boolean;
  widget?: () => WidgetClass;
  /** In place of `widget`, for one that few forms need. Until it has loaded, the next match draws the field. */
  load?: () => Promise<WidgetModule>;
  /** The hint that is a reason to load it, where no format is. */
  hint?: string;
  /** Whether a subschema is a reason to load it before the form is drawn. One of its `formats` must be named too. */
  isNeededBy?: (node: SchemaNode) => boolean;
}

function hasCustomEditor({ field }: FieldFacts, engine: Engine): boolean {
  return engine.hasCustomEditor(field.schema);
}

function isSearched(facts: FieldFacts): boolean {
  return hasManyChoices(facts) && facts.field.schema.hints.widget !== 'select';
}

function asksForSearch({ field }: FieldFacts): boolean {
  return searchOwner(field) !== undefined;
}

function isPlainFixed({ field }: FieldFacts): boolean {
  return isSettled(field) && !isSecret(field);
}

function isOpenText({ field }: FieldFacts): boolean {
  return !isSecret(field);
}

function isTypedEither(facts: FieldFacts): boolean {
  return isTextOrNumber(facts.field) && isTyped(facts) && !isMultiline(facts);
}

function hasLookup({ field, offered }: FieldFacts): boolean {
  return field.schema.hints.lookup !== undefined && !offered;
}

function mayBeList({ types, items }: SchemaNode): boolean {
  return types?.includes('array') ?? items !== undefined;
}

function hasUniqueItems({ keywords }: SchemaNode): boolean {
  return keywords.uniqueItems === true;
}

function isOnlyNull({ field: { schema } }: FieldFacts): boolean {
  return schema.type === 'null' && !schema.resolvedUnions.length;
}

function hasNullField(node: SchemaNode): boolean {
  return node.members().some((member) => !member.never && isNullOnly(member));
}

const loadStepper = (): Promise<WidgetModule> => import('./widgets/stock/stepper.js');
const loadInfo = (): Promise<WidgetModule> => import('./widgets/stock/info.js');
const CHECKBOX_FORMATS = ['checkbox', 'choice-multiple-expanded'];
const loadCheckboxSet = (): Promise<WidgetModule> => import('./widgets/checkbox-set.js');

/** The first row that matches a field draws it. A new widget or layout is one file, and one line here. */
export const WIDGET_TABLE: readonly WidgetRule[] = [
  { when: isUnavailable, widget: () => UnavailableWidget },
  { when: hasCustomEditor, isNeededBy: hasCustomResolvers, load: () => import('./widgets/custom.js') },

  { formats: ['button'], load: () => import('./widgets/stock/button.js') },
  { formats: ['info'], load: loadInfo },
  { when: isOnlyNull, isNeededBy: hasNullField, load: loadInfo },
  { when: isPlainFixed, isNeededBy: mayBeFixed, load: () => import('./widgets/fixed.js') },
  { formats: ['categories'], when: isGroup, load: () => import('./layouts/sections/layout.js') },
  { when: isGroup, widget: () => GroupLayout },
  { formats: ['point', 'box'], when: isList, load: () => import('./places/list-layout.js') },
  { formats: SEARCH_FORMATS, when: isList, load: () => import('./layouts/tags.js') },
  { when: isNumberLine, isNeededBy: mayBeNumberLine, load: () => import('./layouts/number-line.js') },
  { when: isTuple, widget: () => CardsLayout },
  { formats: ['table'], when: isList, load: () => import('./layouts/table/table.js') },
  { formats: ['tabs', 'tabs-top'], when: isList, load: () => import('./layouts/tabs.js') },
  { when: isWordList, isNeededBy: mayBeWordList, load: () => import('./layouts/words.js') },
  { formats: CHECKBOX_FORMATS, when: isSetOfChoices, isNeededBy: mayBeList, load: loadCheckboxSet },
  { when: isSetOfChoices, isNeededBy: hasUniqueItems, load: loadCheckboxSet },
  { when: hasFoldingRows, isNeededBy: mayHaveFoldingRows, load: () => import('./layouts/folding-cards.js') },
  { when: isList, widget: () => CardsLayout },

  { when: hasLookup, hint: 'lookup', isNeededBy: () => false, load: () => import('./widgets/lookup/lookup.js') },
  { when: asksForSearch, isNeededBy: mayAskForSearch, load: () => import('./widgets/stock/searched.js') },
  { when: isTypedEither, isNeededBy: mayBeTextOrNumber, load: () => import('./widgets/text-or-number.js') },
  { formats: RATING_FORMATS, load: () => import('./widgets/stock/rating.js') },
  { when: isCheckbox, widget: () => CheckboxWidget },
  { formats: ['radio', 'choice-expanded'], when: hasFewChoices, load: () => import('./widgets/radio.js') },
  { when: isSearched, isNeededBy: mayOfferManyChoices, load: () => import('./widgets/search.js') },
  { when: isChoice, widget: () => SelectWidget },
  { formats: ['autocomplete'], load: () => import('./widgets/stock/autocomplete.js') },

  { formats: ['signature'], load: () => import('./widgets/stock/signature.js') },
  {
    when: ({ field }) => field.schema.parts.some(embedsFile),
    isNeededBy: embedsFile,
    load: () => import('./widgets/file/embedded.js'),
  },
  {
    when: ({ field }) => field.schema.parts.some(asksForUpload),
    isNeededBy: asksForUpload,
    load: () => import('./widgets/file/upload.js'),
  },
  { when: isSecretLine, widget: () => TextWidget },
  { formats: ['markdown'], when: isOpenText, load: () => import('./widgets/markdown.js') },
  {
    formats: ['html', 'xhtml', 'jodit', 'bbcode'],
    when: isOpenText,
    load: async () => (await import('./widgets/rich-text.js')).loadRichText(),
  },
  { formats: MARKUP_FORMATS, when: isOpenText, load: () => import('./widgets/markup.js') },
  { when: isMultiline, widget: () => TextareaWidget },
  { formats: ['range'], when: isTyped, load: () => import('./widgets/range.js') },
  { formats: ['color'], when: isTypedText, load: () => import('./widgets/color.js') },
  { formats: ['uuid'], when: isTypedText, load: () => import('./widgets/uuid.js') },
  {
    formats: EPOCH_FORMATS,
    when: ({ field }) => isEpochField(field),
    isNeededBy: mayBeEpoch,
    load: () => import('./widgets/stock/epoch-picker.js'),
  },
  { formats: ['stepper'], load: loadStepper },
  { when: ({ field }) => field.schema.parts.some(hasStep), isNeededBy: hasStep, load: loadStepper },
  { formats: DATE_FORMATS, load: () => import('./widgets/picker.js') },
  { widget: () => TextWidget },
];
