import { FormPane } from '../../../panes/form/form-pane.js';
import type { Mode, PaneClass } from '../../../panes/pane.js';
import type { Drafts } from '../drafts/drafts.js';
import type { renderToolbar } from '../toolbar/toolbar.js';

/** The parts that an element's attributes ask for. All but the plain form load on demand. */
export interface OptionalParts {
  Pane: PaneClass;
  renderToolbar: typeof renderToolbar | undefined;
  Drafts: typeof Drafts | undefined;
}

const LOADERS = {
  code: async () => (await import('../../../panes/code/code-pane.js')).CodePane,
  view: async () => (await import('../../../panes/view/view-pane.js')).ViewPane,
  toolbar: async () => (await import('../toolbar/toolbar.js')).renderToolbar,
  drafts: async () => (await import('../drafts/drafts.js')).Drafts,
};

type PartName = keyof typeof LOADERS;

const loaded: { [Name in PartName]?: Awaited<ReturnType<(typeof LOADERS)[Name]>> } = {};

export const PLAIN_FORM: OptionalParts = { Pane: FormPane, renderToolbar: undefined, Drafts: undefined };

async function loadPart(name: PartName): Promise<void> {
  Reflect.set(loaded, name, await LOADERS[name]());
}

/** At once if all are at hand. */
export function optionalPartsFor(
  mode: Mode,
  hasToolbar: boolean,
  hasDrafts: boolean,
): OptionalParts | Promise<OptionalParts> {
  const wanted: PartName[] = [];
  if (mode !== 'form') wanted.push(mode);
  if (hasToolbar) wanted.push('toolbar');
  if (hasDrafts) wanted.push('drafts');
  const collect = (): OptionalParts => ({
    Pane: mode === 'form' ? FormPane : (loaded[mode] as PaneClass),
    renderToolbar: hasToolbar ? loaded.toolbar : undefined,
    Drafts: hasDrafts ? loaded.drafts : undefined,
  });
  const missing = wanted.filter((name) => !loaded[name]);
  return missing.length ? Promise.all(missing.map(loadPart)).then(collect) : collect();
}
