import { guard } from 'lit/directives/guard.js';
import { icon, type IconName } from '../../dom/icons.js';

/** An icon in a template, made once and not at each render. */
export function iconPart(name: IconName): unknown {
  return guard([name], () => icon(name));
}
