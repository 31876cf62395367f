import type { DrawScheduler } from '../../../dom/draw-scheduler.js';
import type { Engine } from '../../../engine/engine.js';
import type { FieldFacts } from '../../../present/field-kinds.js';
import type { Path } from '../../../source/path.js';
import type { PaneContext } from '../../pane.js';
import type { FieldHost } from './field-host.js';
import type { Redraw } from './redraw.js';
import type { WidgetClass } from './widget.js';

/** Something drawn that shows the errors at its path. */
export interface ErrorTarget {
  readonly path: Path;
  showErrors(): void;
}

/** What the fields of one form share. */
export interface FormContext extends Pick<
  PaneContext,
  'session' | 'styleRoot' | 'options' | 'isReadOnly' | 'announce' | 'warn' | 'lookups'
> {
  readonly engine: Engine;
  readonly scheduler: DrawScheduler;
  readonly redraw: Redraw;
  /** All that is drawn and can show an error, by element. */
  readonly errorTargets: Map<Element, ErrorTarget>;
  /** The drawn fields that depend on values elsewhere in the record. */
  readonly watchers: Set<FieldHost>;
  readonly isDisabled: boolean;
  /** `onLoaded` is called if a better widget was still loading, and has arrived. */
  chooseWidget(facts: FieldFacts, onLoaded: () => void): WidgetClass;
  /** Draws, reveals and focuses the input at a path. */
  focusAt(path: Path): void;
  pathOf(element: Element | null): Path | undefined;
}
