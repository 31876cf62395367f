/** Keeps the tokens that stand for values in CSV and YAML away from a caller's own block helpers, which may cut them. */
import type { HelperOptions } from 'handlebars';
import type { Output } from '../output.js';
import { textOf } from '../values.js';
import type { CallOptions, Helper } from './helper.js';

/** One rendering of a block. */
interface Fragment {
  withTokens: string;
  /** What the helper was given. */
  text: string;
  /** Whether it lies within one cell or line. Its values are then not escaped yet. */
  isInline: boolean;
}

/** Puts the tokens back, if the helper has left each fragment as it was. */
function restored(result: string, fragments: Fragment[]): string | undefined {
  let done = '';
  let rest = result;
  for (const { text, withTokens } of fragments) {
    const start = rest.indexOf(text);
    if (start < 0) return undefined;
    done += rest.slice(0, start) + withTokens;
    rest = rest.slice(start + text.length);
  }
  return done + rest;
}

/** A cell whose closing quote was cut off would take in the rows after it. */
function withQuotesClosed(csv: string): string {
  const isOpen = csv.split('"').length % 2 === 0;
  return isOpen ? `${csv}"` : csv;
}

function runBlock(helper: Helper, context: unknown, parameters: unknown[], output: Output): unknown {
  const options = parameters.at(-1) as HelperOptions & CallOptions;
  const { type, values } = output;
  const fragments: Fragment[] = [];
  const markers: string[] = [];
  const withoutTokens = (render: HelperOptions['fn']): HelperOptions['fn'] => {
    const renderPlain: HelperOptions['fn'] = (...given) => {
      const withTokens = render(...given);
      const ownMarkers = output.markersIn(withTokens);
      markers.push(...ownMarkers);
      if (ownMarkers.length || !values.hasAny(withTokens)) return withTokens;
      const isInline = !(type === 'yaml' ? /\n|: / : /[\t,;\n]/).test(withTokens);
      const text = isInline ? values.plainText(withTokens) : values.finalText(withTokens, type);
      fragments.push({ withTokens, text, isInline });
      return text;
    };
    // Handlebars keeps the number of a block's parameters on its function.
    return Object.assign(renderPlain, render);
  };
  const blocks = { fn: withoutTokens(options.fn), inverse: withoutTokens(options.inverse) };
  const result = helper.call(context, ...parameters.slice(0, -1), { ...options, ...blocks });
  const text = textOf(result);
  if (text && output.markersIn(text).length < markers.length) {
    throw new Error(`The helper ${options.name} has cut a ### line out of its block. Put that line outside the block.`);
  }
  if (!fragments.length) return result;
  const unchanged = restored(text, fragments);
  if (unchanged !== undefined) return unchanged;
  if (fragments.some(({ isInline }) => isInline)) return output.value(values.plainText(text));
  return type === 'yaml' ? text : withQuotesClosed(text);
}

export function customHelpers(helpers: Readonly<Record<string, Helper>>, output: Output): Record<string, Helper> {
  const guarded = (helper: Helper): Helper =>
    function (this: unknown, ...parameters: unknown[]) {
      const { fn } = parameters.at(-1) as CallOptions;
      return fn ? runBlock(helper, this, parameters, output) : helper.apply(this, parameters);
    };
  return Object.fromEntries(Object.entries(helpers).map(([name, helper]) => [name, guarded(helper)]));
}
