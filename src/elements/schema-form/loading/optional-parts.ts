import { Engine } from '../../../engine/engine.js';
import type { Pane } from '../../../panes/pane.js';
import type { Editing } from '../../../session/session.js';
import type { Drafts } from '../drafts/drafts.js';
import type { renderToolbar } from '../toolbar/toolbar.js';

export type Mode = 'form' | 'code' | 'view';
export type PaneClass = new (surface: HTMLElement, editing: Editing, root: ShadowRoot) => Pane;

/** The parts that an element's attributes ask for. All but the plain form load on demand. */
export interface Extras {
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

type Name = keyof typeof LOADERS;

const loaded: { [Key in Name]?: Awaited<ReturnType<(typeof LOADERS)[Key]>> } = {};

/** At once if all are at hand. */
export function extrasFor(mode: Mode, hasToolbar: boolean, hasDrafts: boolean): Extras | Promise<Extras> {
  const missing = ([mode, hasToolbar && 'toolbar', hasDrafts && 'drafts'] as Name[]).filter(
    (name) => name in LOADERS && !loaded[name],
  );
  const collect = (): Extras => ({
    Pane: mode === 'form' ? Engine : (loaded[mode] as PaneClass),
    renderToolbar: hasToolbar ? loaded.toolbar : undefined,
    Drafts: hasDrafts ? loaded.drafts : undefined,
  });
  return missing.length
    ? Promise.all(missing.map(async (name) => Reflect.set(loaded, name, await LOADERS[name]()))).then(collect)
    : collect();
}
