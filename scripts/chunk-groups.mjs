// Left alone, Rollup makes a chunk of each widget and of each module that two of them share. A real standard then waits
// for twenty small requests, in two rounds. These groups make that a few requests, in one round.
const FORM = 'src/panes/form';

/** What the chunks of several features import. An `import()` asks for these at the same time as for its target. */
export const SHARED_CHUNKS = {
  'shared-helpers': [
    'src/dom/arrow-keys.ts',
    'src/dom/files.ts',
    'src/hints/sections.ts',
    'src/locales/feature-texts.ts',
    'src/locales/features/sections.ts',
    'src/present/left-to-fill.ts',
    'src/present/places/names.ts',
    'src/present/prominence.ts',
    'src/schema/reference-name.ts',
    'src/source/lexical.ts',
    `${FORM}/widgets/file/drop-target.ts`,
  ],
  'value-helpers': [
    'src/present/chips.ts',
    'src/present/id-fields/id-field.ts',
    'src/present/persistent-ids.ts',
    'src/present/stock/epoch.ts',
    'src/record/new-time.ts',
  ],
  'place-helpers': ['src/dom/map-panel.ts', 'src/present/places/place.ts', 'src/present/places/read-place.ts'],
  combobox: ['src/dom/combobox.ts', 'src/dom/combobox.styles.ts'],
  'regexp-parser': ['@eslint-community/regexpp'],
};

/** Small widgets that mostly come together. */
export const WIDGET_CHUNKS = {
  'everyday-widgets': [
    `${FORM}/add-ons/identifier.ts`,
    `${FORM}/layouts/folding-cards.ts`,
    `${FORM}/layouts/number-line.ts`,
    `${FORM}/layouts/words.ts`,
    `${FORM}/widgets/fixed.ts`,
    `${FORM}/widgets/picker.ts`,
    `${FORM}/widgets/text-or-number.ts`,
  ],
  'option-sets': [`${FORM}/widgets/checkbox-set.ts`, `${FORM}/widgets/radio.ts`],
  'notes-and-buttons': [`${FORM}/widgets/stock/button.ts`, `${FORM}/widgets/stock/info.ts`],
};
