import type { KeyOf } from './feature-texts.js';
import type { settingTexts } from './features/builder-settings.js';
import type { builderTexts } from './features/builder.js';
import type { conversionTexts } from './features/conversion.js';
import type { draftTexts } from './features/drafts.js';
import type { fileTexts } from './features/files.js';
import type { identifierTexts } from './features/identifiers.js';
import type { inferTexts } from './features/infer.js';
import type { lintTexts } from './features/lint.js';
import type { longFormTexts } from './features/long-form.js';
import type { lookupReviewTexts } from './features/lookup-review.js';
import type { lookupTexts } from './features/lookup.js';
import type { mapTexts } from './features/map.js';
import type { moveTexts } from './features/move.js';
import type { outputTexts } from './features/output.js';
import type { placeTexts } from './features/places.js';
import type { richTextTexts } from './features/rich-text.js';
import type { sectionTexts } from './features/sections.js';
import type { sheetErrorTexts } from './features/sheet-errors.js';
import type { stockEditorTexts } from './features/stock-editors.js';
import type { tableFileTexts } from './features/table-files.js';
import type { tableImportTexts } from './features/table-import.js';
import type { tableKeyTexts } from './features/table-keys.js';
import type { toolbarTexts } from './features/toolbar.js';
import type { viewTexts } from './features/view.js';
import type { xlsxErrorTexts } from './features/xlsx-errors.js';

/** The keys of the texts in `features/`, one line for each file. Only types are imported, so none of them loads. */
export type FeatureKey =
  | KeyOf<typeof conversionTexts>
  | KeyOf<typeof draftTexts>
  | KeyOf<typeof identifierTexts>
  | KeyOf<typeof fileTexts>
  | KeyOf<typeof inferTexts>
  | KeyOf<typeof builderTexts>
  | KeyOf<typeof settingTexts>
  | KeyOf<typeof lintTexts>
  | KeyOf<typeof longFormTexts>
  | KeyOf<typeof lookupReviewTexts>
  | KeyOf<typeof lookupTexts>
  | KeyOf<typeof mapTexts>
  | KeyOf<typeof moveTexts>
  | KeyOf<typeof tableKeyTexts>
  | KeyOf<typeof outputTexts>
  | KeyOf<typeof placeTexts>
  | KeyOf<typeof richTextTexts>
  | KeyOf<typeof sectionTexts>
  | KeyOf<typeof sheetErrorTexts>
  | KeyOf<typeof stockEditorTexts>
  | KeyOf<typeof tableFileTexts>
  | KeyOf<typeof tableImportTexts>
  | KeyOf<typeof toolbarTexts>
  | KeyOf<typeof viewTexts>
  | KeyOf<typeof xlsxErrorTexts>;
