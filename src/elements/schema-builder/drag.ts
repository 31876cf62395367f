import type { BuilderField } from '../../builder/field.js';
import { fieldAfter } from '../../builder/operations.js';
import { scrollNearEdge } from '../../dom/edge-scroll.js';
import type { FieldActions } from './actions.js';

/** A row, or the button that adds a field to a group. */
export type DropElement = HTMLElement & { field?: BuilderField };

interface Drop {
  element: HTMLElement;
  side: 'before' | 'after';
  group: BuilderField;
  before: BuilderField | undefined;
}

function dropAt(root: ShadowRoot, x: number, y: number): Drop | undefined {
  const element = root.elementFromPoint(x, y)?.closest<DropElement>('.row, .adder');
  const field = element?.field;
  if (!element || !field) return undefined;
  if (element.matches('.adder')) return { element, side: 'before', group: field, before: undefined };
  const { top, height } = element.getBoundingClientRect();
  const side = y < top + height / 2 ? 'before' : 'after';
  const [firstChild] = element.closest('.card')?.nextElementSibling ? field.children : [];
  if (side === 'after' && firstChild) return { element, side, group: field, before: firstChild };
  return field.parent && { element, side, group: field.parent, before: side === 'before' ? field : fieldAfter(field) };
}

/** Drags a field by its handle, with a mouse or a finger. Escape lets go of it. */
export function startDrag(start: PointerEvent, field: BuilderField, actions: FieldActions): void {
  const handle = start.currentTarget as HTMLElement;
  if (start.button !== 0 || handle.matches(':disabled')) return;
  const root = handle.getRootNode() as ShadowRoot;
  const listeners = new AbortController();
  const { signal } = listeners;
  let pointer = start;
  let drop: Drop | undefined;

  const mark = (next: Drop | undefined): void => {
    drop?.element.removeAttribute('data-drop');
    drop = next && actions.canHold(next.group, field) ? next : undefined;
    drop?.element.setAttribute('data-drop', drop.side);
  };
  const follow = (): void => mark(dropAt(root, pointer.clientX, pointer.clientY));
  const scroll = (): void => {
    if (signal.aborted) return;
    requestAnimationFrame(scroll);
    if (pointer === start) return;
    scrollNearEdge(root.host, pointer.clientY);
    follow();
  };
  const end = (isDropped: boolean): void => {
    const target = isDropped ? drop : undefined;
    listeners.abort();
    mark(undefined);
    if (target) actions.move(field, target.group, target.before, '.handle');
  };
  const onMove = (event: PointerEvent): void => {
    pointer = event;
    follow();
  };
  const onKey = ({ key }: KeyboardEvent): void => {
    if (key === 'Escape') end(false);
  };

  handle.setPointerCapture(start.pointerId);
  handle.addEventListener('pointermove', onMove, { signal });
  handle.addEventListener('pointerup', () => end(true), { signal });
  handle.addEventListener('pointercancel', () => end(false), { signal });
  window.addEventListener('keydown', onKey, { signal });
  scroll();
}
