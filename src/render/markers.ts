/** The lines `### FILE path`, `### CONSOLE`, `### /FILE` and `### /CONSOLE` of a template. */

/** Before a marker, its line may have an indent and tags that open or close blocks. */
const BEFORE = /[ \t]*(?:\{\{~?[#/][^{}\n]*\}\}[ \t]*)*/.source;
/** Captures `FILE` and its path, or `CONSOLE`, or the kind that is closed. */
const KIND = /(FILE)(?:[ \t]+(.*?))?|(CONSOLE)|\/(FILE|CONSOLE)/.source;
/** After a marker, its line may close loops. */
const AFTER = /(?:\{\{~?\/(?:each|foreach)~?\}\})*/.source;
const MARKER_LINE = new RegExp(`^(${BEFORE})### (?:${KIND})[ \\t]*(${AFTER})(?=\\r?$)`, 'gm');

export function hasFileMarker(source: string): boolean {
  return [...source.matchAll(MARKER_LINE)].some(([, , file]) => file);
}

/** Replaces each marker with a call of `__begin` or `__end`. */
export function withMarkerCalls(source: string): string {
  return source.replace(
    MARKER_LINE,
    (_line, before: string, file?: string, path = '', console?: string, closed?: string, after = '') => {
      const call = closed ? `{{{__end "${closed}"}}}` : `{{#__begin "${file ?? console}"}}${path}{{/__begin}}`;
      return `${before}${call}${after}`;
    },
  );
}
