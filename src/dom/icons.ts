const SVG = 'http://www.w3.org/2000/svg';

/** Path data for a 16 by 16 view box. */
const STROKES = {
  add: 'M8 3v10M3 8h10',
  delete: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9M6.7 7v4M9.3 7v4',
  remove: 'M4 4l8 8M12 4l-8 8',
  clear: 'M6.5 13.5h7M6.5 13.5l-4-4 7-7 4.5 4.5-6.5 6.5M6 6l4.5 4.5',
  copy: 'M5.5 5.5h8v8h-8zM10.5 3.5v-1h-8v8h1',
  up: 'M8 13V3M4 7l4-4 4 4',
  down: 'M8 3v10M4 9l4 4 4-4',
  drag: 'M6 3.5v.5M10 3.5v.5M6 7.75v.5M10 7.75v.5M6 12v.5M10 12v.5',
  open: 'M6 3.5 10.5 8 6 12.5',
  rename: 'M2.5 13.5l.7-3.2 7.8-7.8 2.5 2.5-7.8 7.8zM9.5 4 12 6.5',
  move: 'M2 8h9M8 4.5 11.5 8 8 11.5M14 3v10',
  info: 'M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13M8 7.5V11M8 5v.1',
  alert: 'M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13M8 5v3.5M8 11v.1',
  check: 'M3 8.5 6.5 12 13 4.5',
  undo: 'M5.5 3l-3 3 3 3M2.5 6h7a3.5 3.5 0 0 1 0 7H7',
  redo: 'M10.5 3l3 3-3 3M13.5 6h-7a3.5 3.5 0 0 0 0 7H9',
  upload: 'M8 10.5v-8M5 5.5l3-3 3 3M2.5 10.5v3h11v-3',
  download: 'M8 2.5v8M5 7.5l3 3 3-3M2.5 10.5v3h11v-3',
};

export type IconName = keyof typeof STROKES;

const templates = new Map<IconName, SVGSVGElement>();

function createIcon(name: IconName): SVGSVGElement {
  const path = document.createElementNS(SVG, 'path');
  path.setAttribute('d', STROKES[name]);
  const svg = document.createElementNS(SVG, 'svg');
  svg.setAttribute('viewBox', '0 0 16 16');
  svg.setAttribute('class', 'icon');
  svg.setAttribute('aria-hidden', 'true');
  svg.append(path);
  return svg;
}

/** A new element for an icon. Each is built once and then cloned, since every row has several. */
export function icon(name: IconName): SVGSVGElement {
  const template = templates.get(name) ?? createIcon(name);
  templates.set(name, template);
  return template.cloneNode(true) as SVGSVGElement;
}
