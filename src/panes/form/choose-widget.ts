import type { Engine } from '../../engine/engine.js';
import type { FieldFacts } from '../../present/field-kinds.js';
import { nodesBelow, type Subschemas } from '../../schema/reach.js';
import { own, type Json } from '../../source/json.js';
import { preloadAddOns } from './add-on-table.js';
import { preloadPickerSearch } from './field/load-picker-search.js';
import type { WidgetClass } from './field/widget.js';
import { preloadFolding } from './long-form/load.js';
import { WIDGET_TABLE, type WidgetModule, type WidgetRule } from './widget-table.js';

const loads = new Map<WidgetRule, Promise<void>>();
const loaded = new Map<WidgetRule, WidgetModule>();

async function importWidget(rule: WidgetRule): Promise<void> {
  // If it cannot be fetched, a plainer widget goes on drawing the field.
  const module = await rule.load?.().catch(() => undefined);
  if (module) loaded.set(rule, module);
}

function load(rule: WidgetRule): Promise<void> {
  const loading = loads.get(rule) ?? importWidget(rule);
  loads.set(rule, loading);
  return loading;
}

function matches({ formats, when }: WidgetRule, facts: FieldFacts, engine: Engine): boolean {
  const hasFormat = !formats || formats.includes(facts.field.schema.format ?? '');
  return hasFormat && (!when || when(facts, engine));
}

/** The widget for a field as it stands. `onLoaded` is called if a better one was still loading, and has arrived. */
export function chooseWidget(facts: FieldFacts, engine: Engine, onLoaded: () => void): WidgetClass {
  const notifyIfLoaded = (rule: WidgetRule): void => {
    if (loaded.has(rule)) onLoaded();
  };
  for (const rule of WIDGET_TABLE) {
    if (!matches(rule, facts, engine)) continue;
    if (rule.widget) return rule.widget();
    const module = loaded.get(rule);
    if (!module) void load(rule).then(() => notifyIfLoaded(rule));
    else if (!module.fits || module.fits(facts)) return module.default;
  }
  throw new Error('The last row of the table of widgets must match every field.');
}

/** Loads the widgets that a schema asks for, so that its form is whole when it is first drawn. */
export async function preloadWidgets(root: Subschemas): Promise<void> {
  const named = new Set<Json | undefined>();
  const nodes = [...nodesBelow(root)];
  for (const { keywords } of nodes) {
    named.add(keywords.format).add(keywords.widget).add(own(keywords.options, 'format'));
  }
  const isNeeded = ({ formats, isNeededBy }: WidgetRule): boolean => {
    const isNamed = !formats || formats.some((format) => named.has(format));
    return isNamed && (!isNeededBy || nodes.some(isNeededBy));
  };
  const needed = WIDGET_TABLE.filter((rule) => rule.load && isNeeded(rule));
  await Promise.all([...needed.map(load), preloadAddOns(nodes), preloadFolding(root), preloadPickerSearch(root)]);
}

/** Loads the widgets for the formats that a page's hints ask for. */
export async function preloadFormats(named: ReadonlySet<string>): Promise<void> {
  const isNamed = ({ formats = [], hint = '' }: WidgetRule): boolean =>
    [...formats, hint].some((name) => named.has(name));
  const needed = WIDGET_TABLE.filter((rule) => rule.load && isNamed(rule));
  await Promise.all(needed.map(load));
}
