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

/** How a template language calls `Output`'s `begin` and `end`. */
export interface MarkerCalls {
  begin(kind: string, path: string): string;
  end(kind: string): string;
}

export function withMarkerCalls(source: string, calls: MarkerCalls): string {
  return source.replace(
    MARKER_LINE,
    (_line, before: string, file?: string, path = '', console = '', closed?: string, after = '') => {
      const call = closed ? calls.end(closed) : calls.begin(file ?? console, path);
      return `${before}${call}${after}`;
    },
  );
}
