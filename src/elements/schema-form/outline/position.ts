/** Where a person is in a form, and how they are taken to a section. */

import { firstInput, focusedIn, forceFocus } from '../../../dom/elements.js';
import { samePath, type Path } from '../../../source/path.js';
import type { PaneController } from '../pane-controller.js';

export type OutlinePanes = Pick<PaneController, 'surface' | 'focusAt' | 'pathOf' | 'keysAt' | 'sections'>;

/** How far below the top of the visible form to look for a field. A point may fall between two. */
const PROBES_PX = [48, 72, 96, 120, 160, 200, 260];
const INSET_PX = 24;

/** An element and all that it is drawn in, through slots and shadow roots. Any of them may scroll. */
export function renderedAncestors(element: Element): Node[] {
  const nodes: Node[] = [];
  let node: Node | null = element;
  while (node) {
    nodes.push(node);
    node = node instanceof ShadowRoot ? node.host : ((node as Element).assignedSlot ?? node.parentNode);
  }
  return nodes;
}

/** What tells where a person is, the most telling first: the focus if it is in sight, then what is just below `top`. */
export function* elementsInSight(surface: HTMLElement, top: number): Generator<Element | null> {
  const focused = focusedIn(surface);
  const focusBox = focused?.getBoundingClientRect();
  if (focused && focusBox && focusBox.bottom > top && focusBox.top < innerHeight) yield focused;

  const box = surface.getBoundingClientRect();
  const x = surface.matches(':dir(rtl)') ? box.right - INSET_PX : box.left + INSET_PX;
  const root = surface.getRootNode() as ShadowRoot;
  for (const offset of PROBES_PX) yield root.elementFromPoint(x, Math.max(top, box.top) + offset);
}

/** The outermost element of the field at `path`, found from something in it. */
function fieldAround(panes: OutlinePanes, inside: HTMLElement, path: Path): HTMLElement {
  let field = inside;
  while (field.parentElement && (panes.pathOf(field.parentElement)?.length ?? -1) >= path.length) {
    field = field.parentElement;
  }
  return field;
}

/** Opens a section, focuses its first input, and scrolls its heading to the top. */
export function goToSection(panes: OutlinePanes, path: Path): void {
  const drawn = panes.sections?.find(({ paths }) => samePath(paths[0] as Path, path))?.element;
  if (drawn) {
    forceFocus(drawn, { preventScroll: true });
    drawn.scrollIntoView({ block: 'start', behavior: 'instant' });
    return;
  }
  panes.focusAt(path);
  const focused = focusedIn(panes.surface);
  if (!focused) return;
  const field = fieldAround(panes, focused, path);
  // A group's own target is its input for a new key, which comes last.
  const isSection = field.dataset.layout === 'section';
  if (isSection && focused.closest('.key-input')) firstInput(field)?.focus({ preventScroll: true });
  // A section of the page's hints has its heading above its first field.
  const panel = field.closest('.root > .sections > .panel');
  const leadsPanel = panel !== null && field === panel.querySelector('.field:not(.absent)');
  const section = leadsPanel ? panel : field;
  section.scrollIntoView({ block: 'start', behavior: 'instant' });
  focusedIn(field)?.scrollIntoView({ block: 'nearest', behavior: 'instant' });
}
